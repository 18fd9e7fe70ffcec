import { readFileSync } from "node:fs";

/**
 * The built Excel bundle, called as Excel calls it: `call(name, ...args)` takes scalars or arrays of rows and returns
 * rows. It runs in this realm, because globals such as Math are slow inside node:vm.
 */
export function loadAddin(checkout = ".") {
  const handlers = new Map();
  const customFunctions = {
    associate: (id, handler) => handlers.set(id, handler),
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A", invalidNumber: "#NUM!" },
    // Microsoft's class extends Error too, and that is most of its cost.
    Error: class extends Error {
      constructor(code, message) {
        super(message);
        this.code = code;
      }
    },
  };
  new Function("CustomFunctions", readFileSync(`${checkout}/dist/excel/functions.js`, "utf8"))(customFunctions);
  const { functions } = JSON.parse(readFileSync(`${checkout}/dist/excel/functions.json`, "utf8"));
  const boxed = (arg = null) => (arg === null || Array.isArray(arg) ? arg : [[arg]]);
  return (name, ...args) => {
    const { parameters } = functions.find(({ id }) => id === name);
    const sent = parameters.map(({ repeating }, at) => (repeating ? args.slice(at).map(boxed) : boxed(args[at])));
    return handlers.get(name)(...sent, {});
  };
}

/** Sheets' file, called in the same way. */
export function loadSheets(checkout = ".") {
  const { call } = new Function(`${readFileSync(`${checkout}/dist/sheets/Code.js`, "utf8")}; return PricingDesk_;`)();
  return (name, ...args) => call(name, args);
}

/** One field of each record, as a range of one column that has come through JSON, as Excel's ranges do. */
export function columnOf(records, field) {
  return JSON.parse(JSON.stringify(records.map((record) => [record[field]])));
}
