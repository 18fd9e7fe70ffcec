import {
  ArrayValueObject,
  BaseFunction,
  ErrorType,
  ErrorValueObject,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
} from "@univerjs/engine-formula";
import type { Cell, ErrorCode, Grid, Host } from "../../cells/cell.js";
import type { Formula } from "../../cells/formula.js";

const ERROR_TYPES = {
  "#VALUE!": ErrorType.VALUE,
  "#N/A": ErrorType.NA,
  "#NUM!": ErrorType.NUM,
  "#DIV/0!": ErrorType.DIV_BY_ZERO,
  "#NULL!": ErrorType.NULL,
  "#REF!": ErrorType.REF,
  "#NAME?": ErrorType.NAME,
} as const satisfies Record<ErrorCode, ErrorType>;

const UNIVER: Host<BaseValueObject> = {
  decode: () => "#VALUE!",
  date: (day) => NumberValueObject.create(day, "yyyy-mm-dd"),
  error: (code) => ErrorValueObject.create(ERROR_TYPES[code]),
};

/** Univer's own value for a blank or a skipped argument is 0, which is an Excel basis. */
function fromUniver(value: BaseValueObject | null | undefined): Cell | null {
  return !value || value.isNull() ? null : value.getValue();
}

function argumentOf(value: BaseValueObject): Cell | null | Grid<Cell | null> {
  if (!(value instanceof ArrayValueObject)) return fromUniver(value);
  // Its rows may have holes.
  return Array.from({ length: value.getRowCount() }, (_, row) =>
    Array.from({ length: value.getColumnCount() }, (_, column) => fromUniver(value.get(row, column) ?? null)),
  );
}

/** Each cell is wrapped here, as Univer would read text such as "1-2" as a date. */
function toUniver(cell: number | string | BaseValueObject): BaseValueObject {
  if (typeof cell === "number") return NumberValueObject.create(cell);
  return typeof cell === "string" ? StringValueObject.create(cell) : cell;
}

function resultOf(rows: BaseValueObject[][]): BaseValueObject {
  const [first = []] = rows;
  if (rows.length === 1 && first.length === 1 && first[0]) return first[0];
  const size = { rowCount: rows.length, columnCount: first.length };
  return ArrayValueObject.create({ calculateValueList: rows, ...size, unitId: "", sheetId: "", row: -1, column: -1 });
}

/** A formula as one of Univer's built-in functions: its simpler `registerFunction` cannot tell a blank from 0. */
export function univerFunction(formula: Formula): new (name: string) => BaseFunction {
  return class extends BaseFunction {
    /** Keeps text such as "03/04/2030" as text, for the formula to read or refuse as it does on other hosts. */
    override isArgumentsIgnoreNumberPattern(): boolean {
      return true;
    }

    override calculate(...args: BaseValueObject[]): BaseValueObject {
      try {
        return resultOf(formula.evaluate(args.map(argumentOf), UNIVER).map((row) => row.map(toUniver)));
      } catch (bug) {
        // A throw would stop Univer's calculation of the whole workbook.
        console.error(bug);
        return ErrorValueObject.create(ErrorType.VALUE);
      }
    }
  };
}
