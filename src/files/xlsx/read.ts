import { FileError, messageOf } from "../file-error.js";
import type { DefinedName, OpenedWorkbook } from "../workbook.js";
import { Archive } from "./archive.js";
import { typedFormula } from "./formulas.js";
import { LOST_HIDING, LOST_PARTS } from "./lost.js";
import { readStyles } from "./styles.js";
import { readWorksheet, type Book } from "./worksheet.js";
import { cellText, isTrue, RichText, unescaped, walk, type Attributes } from "./xml.js";

/** The workbook's own part: its tabs, its names and its date system. */
function readContents(xml: string) {
  const tabs: { name: string; relation: string | undefined; isHidden: boolean }[] = [];
  const names: DefinedName[] = [];
  let is1904 = false;
  let defined: Attributes = {};
  walk(xml, {
    open(element, attributes) {
      if (element === "workbookPr") is1904 ||= isTrue(attributes().date1904);
      else if (element === "definedName") defined = attributes();
      else if (element === "sheet") {
        const { name, state = "visible", ...others } = attributes();
        const relation = Object.entries(others).find(([key]) => key.endsWith(":id"))?.[1];
        tabs.push({ name: cellText(unescaped(name)), relation, isHidden: state !== "visible" });
      }
    },
    close(element, text) {
      // Names that start with _xl are Excel's own, such as the print area.
      if (element !== "definedName" || defined.name?.startsWith("_xl")) return;
      const scope = defined.localSheetId === undefined ? {} : { sheet: Number(defined.localSheetId) };
      names.push({ name: unescaped(defined.name), formula: typedFormula(text), ...scope });
    },
  });
  return { tabs, names, is1904 };
}

function readStrings(xml: string): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  walk(xml, {
    close(name, text) {
      if (name === "si") strings.push(rich.take());
      else rich.add(name, text);
    },
  });
  return strings;
}

function readArchive(archive: Archive): OpenedWorkbook {
  const path = archive.relationsOf("").find(({ kind }) => kind === "officeDocument")?.path ?? "xl/workbook.xml";
  const { tabs, names, is1904 } = readContents(archive.xml(path));
  const relations = archive.relationsOf(path);
  const partOf = (wanted: string) => {
    const found = relations.find(({ kind, path }) => kind === wanted && archive.paths.includes(path));
    return found ? archive.xml(found.path) : "<none/>";
  };
  const { formats, hasLooks } = readStyles(partOf("styles"));
  const lost = new Set(hasLooks ? ["fonts, colours and borders"] : []);
  for (const [pattern, what] of LOST_PARTS) if (archive.paths.some((part) => pattern.test(part))) lost.add(what);
  if (tabs.some(({ isHidden }) => isHidden)) lost.add(LOST_HIDING);
  if (is1904) lost.add("the 1904 date system (cells formatted as dates keep their dates)");
  const book: Book = { strings: readStrings(partOf("sharedStrings")), formats, is1904, lost, cellCount: 0 };
  const sheets = tabs.map(({ name, relation }) => {
    const part = relations.find(({ id }) => id === relation);
    if (part === undefined) throw new Error("a worksheet is missing");
    // A chart's own tab stays as an empty sheet, so that names keep their sheets' numbers.
    return part.kind === "worksheet"
      ? readWorksheet(name, archive.xml(part.path), book)
      : { name, rows: [], widths: [] };
  });
  if (sheets.length === 0) throw new Error("it has no sheets");
  return { sheets, names, lost: [...lost] };
}

/** Every sheet's values, formulas and number formats. ECMA-376, part 1, section 18 has the format. */
export function readWorkbook(bytes: Uint8Array): OpenedWorkbook {
  try {
    return readArchive(new Archive(bytes));
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError(`the file is not a readable .xlsx workbook (${messageOf(error)}): save it again, or as CSV`);
  }
}
