import { strToU8, zipSync } from "fflate";

const relation = (id, type, target) =>
  `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`;

/**
 * A workbook from the XML of its sheets' rows, by name. The nth sheet is the part xl/sheets/n.xml, from 0. Style n + 1 has
 * the nth format, given by its code or its built-in number.
 */
export function workbookOfSheets(sheets, { formats = [], settings = "", strings = "", after = "", parts = {} } = {}) {
  const idOf = (format, at) => (typeof format === "number" ? format : 164 + at);
  const codes = formats.map((format, at) =>
    typeof format === "number"
      ? ""
      : `<numFmt numFmtId="${idOf(format, at)}" formatCode="${format.replaceAll('"', "&quot;")}"/>`,
  );
  const styles = formats.map((format, at) => `<xf numFmtId="${idOf(format, at)}"/>`);
  const tabs = Object.keys(sheets).map((name, at) => `<sheet name="${name}" r:id="s${at}"/>`);
  // Each of the three ways to write a path.
  const relations = [
    ...tabs.map((_, at) => relation(`s${at}`, "worksheet", `/xl/sheets/${at}.xml`)),
    relation("styles", "styles", "styles.xml"),
    strings && relation("strings", "sharedStrings", "../xl/strings.xml"),
  ];
  const worksheets = Object.values(sheets).map((rows, at) => [
    `xl/sheets/${at}.xml`,
    `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`,
  ]);
  const all = {
    "xl/workbook.xml": `<workbook xmlns:r="r">${settings}<sheets>${tabs.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${relations.join("")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts>${codes.join("")}</numFmts><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs><cellXfs><xf numFmtId="0"/>${styles.join("")}</cellXfs></styleSheet>`,
    ...(strings && { "xl/strings.xml": `<sst>${strings}</sst>` }),
    ...Object.fromEntries(worksheets),
    ...parts,
  };
  return zipSync(Object.fromEntries(Object.entries(all).map(([name, xml]) => [name, strToU8(xml)])));
}

/** With one sheet, P&L. */
export const workbookOf = (rows, options) => workbookOfSheets({ "P&amp;L": rows }, options);
