import { readFileSync } from "node:fs";
import vm from "node:vm";
import { addressOf, areaOf, cellAddress } from "../../../src/starters/address.js";
import { appsScriptServices, dateIn } from "../../support/sheets-runtime.js";

// A stand-in for the Apps Script services that the built Pane.js uses.

/** Each stand-in's methods by its name in Google's typings, which a test checks them against. */
export const METHODS = {};

/** A method that returns nothing returns its object, as Apps Script's setters do. */
function service(type, methods) {
  METHODS[type] = Object.keys(methods);
  const self = {};
  for (const [name, method] of Object.entries(methods))
    self[name] = (...args) => {
      const result = method(...args);
      return result === undefined ? self : result;
    };
  return self;
}

const areas = new WeakMap();

function range(book, sheet, row, column, rows = 1, columns = 1) {
  if (row < 1 || column < 1 || row + rows - 1 > sheet.rows || column + columns - 1 > sheet.columns)
    throw new Error("The range is outside the sheet.");
  const address = (down, across) => cellAddress({ row: row + down - 1, column: column + across - 1 });
  const each = (visit) => {
    for (let down = 0; down < rows; down++) {
      for (let across = 0; across < columns; across++) visit((sheet.cells[address(down, across)] ??= {}), down, across);
    }
  };
  const all = (key) => (value) => each((cell) => (cell[key] = value));
  const { typed = "", shown = typed } = sheet.cells[address(0, 0)] ?? {};
  const read = (visit) => () =>
    Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => visit(sheet.cells[address(down, across)] ?? {})),
    );
  const formulaOf = ({ typed }) => (String(typed).startsWith("=") ? typed : "");
  const valueOf = ({ typed = "", shown = typed, isDate }) => (isDate ? dateIn(book.zone, shown) : shown);
  const self = service("Spreadsheet.Range", {
    getRow: () => row,
    getColumn: () => column,
    getDisplayValue: () => String(shown),
    getValues: read(valueOf),
    getFormulas: read(formulaOf),
    getSheet: () => sheetService(book, sheet),
    getA1Notation: () => addressOf(areas.get(self)),
    activate: () => void (book.selected = { row: row - 1, column: column - 1 }),
    isBlank: () => shown === "",
    getFormula: () => formulaOf({ typed }),
    getValue: () => {
      if (sheet.cells[address(0, 0)].typed !== '=SUM(1,5)&""') throw new Error("the stand-in cannot calculate that");
      return book.decimalComma ? "1,5" : "6";
    },
    setFormula: all("typed"),
    clearContent: () => all("typed")(""),
    setValues: (values) => {
      if (values.length !== rows || values.some((line) => line.length !== columns))
        throw new Error("The data is not the size of the range.");
      each((cell, down, across) => (cell.typed = values[down][across]));
    },
    setNumberFormat: all("format"),
    setFontColor: all("color"),
    setBackground: all("fill"),
    setFontWeight: (weight) => all("bold")(weight === "bold"),
    setFontSize: all("size"),
    setHorizontalAlignment: all("align"),
    setDataValidation: (rule) => each((cell) => Object.assign(cell, rule)),
  });
  areas.set(self, { row: row - 1, column: column - 1, rows, columns });
  return self;
}

function chartBuilder() {
  const chart = { ranges: [], options: {} };
  return service("Spreadsheet.EmbeddedChartBuilder", {
    setChartType: (type) => void (chart.type = type),
    addRange: (added) => void chart.ranges.push(areas.get(added)),
    setMergeStrategy: (strategy) => void (chart.merge = strategy),
    setNumHeaders: (count) => void (chart.headers = count),
    setPosition: (row, column) => void (chart.position = { row: row - 1, column: column - 1 }),
    setOption: (name, value) => void (chart.options[name] = value),
    build: () => structuredClone(chart),
  });
}

function validationBuilder() {
  const rule = {};
  return service("Spreadsheet.DataValidationBuilder", {
    requireValueInList: (choices) => void (rule.choices = [...choices]),
    setAllowInvalid: (allowed) => void (rule.takesOthers = allowed),
    build: () => rule,
  });
}

function sheetService(book, sheet) {
  const last = (side) => () =>
    Object.keys(sheet.cells).reduce((most, address) => Math.max(most, areaOf(address)[side] + 1), 0);
  return service("Spreadsheet.Sheet", {
    getLastRow: last("row"),
    getLastColumn: last("column"),
    getName: () => sheet.name,
    getRange: (...place) => range(book, sheet, ...place),
    getMaxRows: () => sheet.rows,
    getMaxColumns: () => sheet.columns,
    insertRowsAfter: (_, count) => void (sheet.rows += count),
    insertColumnsAfter: (_, count) => void (sheet.columns += count),
    setColumnWidth: (column, pixels) => {
      if (column > sheet.columns) throw new Error("Those columns are out of bounds.");
      sheet.widths[column - 1] = pixels;
    },
    setHiddenGridlines: (hidden) => void (sheet.showGridlines = !hidden),
    newChart: chartBuilder,
    insertChart: (chart) => void sheet.charts.push(chart),
    activate: () => void (book.active = sheet),
  });
}

const newSheet = (name) => ({ name, rows: 1000, columns: 26, cells: {}, widths: [], charts: [] });

function userInterface(book) {
  const createMenu = (title) => {
    const menu = { title, items: [] };
    return service("Base.Menu", {
      addItem: (caption, functionName) => void menu.items.push({ caption, functionName }),
      addToUi: () => void book.menus.push(menu),
    });
  };
  return service("Base.Ui", { createMenu, showSidebar: (output) => void (book.sidebar = output.getContent()) });
}

/**
 * Runs dist/sheets/Pane.js beside Code.js. Set the book's `decimalComma` for a locale such as Germany's. It does not
 * calculate: a cell has what is `typed` and what is `shown`.
 */
export function startAppsScript({ sheets: given = [{}], ...settings } = {}) {
  const sheets = given.map((sheet) => ({ ...newSheet("Sheet1"), ...sheet }));
  const book = {
    sheets,
    active: sheets[0],
    selected: { row: 0, column: 0 },
    menus: [],
    zone: "America/New_York",
    ...settings,
  };
  const sheetNamed = (name) => book.sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
  const namedRange = ([name, formula]) => {
    const [, sheet, address] = /^='?(.*?)'?!(.*)/.exec(formula.replaceAll("$", "")) ?? [];
    const getRange = () => {
      const { row, column, rows, columns } = areaOf(address);
      return range(book, sheetNamed(sheet), row + 1, column + 1, rows, columns);
    };
    return service("Spreadsheet.NamedRange", { getName: () => name, getRange });
  };
  const spreadsheet = service("Spreadsheet.Spreadsheet", {
    getSheetByName: (name) => (sheetNamed(name) ? sheetService(book, sheetNamed(name)) : null),
    getNamedRanges: () => Object.entries(book.names ?? {}).map(namedRange),
    getSpreadsheetTimeZone: () => book.zone,
    getSheets: () => book.sheets.map((sheet) => sheetService(book, sheet)),
    insertSheet: (name, index) => {
      if (book.sheets.some((other) => other.name.toLowerCase() === name.toLowerCase()))
        throw new Error("A sheet has that name.");
      if (book.readOnly) throw new Error("You do not have permission to edit this spreadsheet.");
      book.sheets.splice(index, 0, newSheet(name));
      return sheetService(book, book.sheets[index]);
    },
  });
  const script = vm.createContext({
    SpreadsheetApp: service("Spreadsheet.SpreadsheetApp", {
      getActive: () => spreadsheet,
      newDataValidation: validationBuilder,
      getUi: () => userInterface(book),
      getCurrentCell: () => range(book, book.active, book.selected.row + 1, book.selected.column + 1),
    }),
    HtmlService: service("HTML.HtmlService", {
      createHtmlOutputFromFile: (name) =>
        service("HTML.HtmlOutput", {
          setTitle: () => {},
          getContent: () => readFileSync(`dist/sheets/${name}.html`, "utf8"),
        }),
    }),
    Utilities: appsScriptServices(book.zone).globals.Utilities,
    Charts: {
      ChartType: { LINE: "LINE", SCATTER: "SCATTER", COLUMN: "COLUMN" },
      ChartMergeStrategy: { MERGE_COLUMNS: "MERGE_COLUMNS" },
    },
  });
  for (const file of ["Code.js", "Pane.js"]) vm.runInContext(readFileSync(`dist/sheets/${file}`, "utf8"), script);
  return { book, script };
}
