import { CALENDARS } from "../time/calendar.js";
import { actualDays, days30BondBasis, days30European, days30Excel, days30US } from "../time/day-count.js";
import { actual365, actual365ThenBack, actual365UpToCoupon, roundedShares, shareOfPeriod } from "./rules/accrual.js";
import {
  annualToPaymentDates,
  simpleFirstPeriod,
  simpleOnCleanPrice,
  street,
  streetCleanPrice,
} from "./rules/discounting.js";
import { businessDaysBefore, calendarDaysBefore } from "./rules/ex-dividend.js";
import {
  likeAnyOther,
  moneyMarketWithinYear,
  simple,
  simpleActual365,
  simpleActualYear,
  simpleAsExcel,
  simpleToPaymentDate,
} from "./rules/last-period.js";
import { lastDays, lastDaysBut28February, sameDayNumber } from "./rules/month-end.js";
import { toSixPlaces, unrounded } from "./rules/rounding.js";
import type { Convention } from "./settled-bond.js";

function convention(differences: Partial<Convention>): Convention {
  return {
    days: actualDays,
    yearDays: "actual",
    coupons: "equal",
    frequency: 2,
    calendar: CALENDARS.WEEKENDS,
    monthEnd: lastDays,
    accrual: shareOfPeriod,
    discounting: street,
    lastPeriod: simple,
    exDividend: businessDaysBefore,
    exDividendDays: 0,
    rounding: unrounded,
    accruedDecimals: undefined,
    repoBasis: 360,
    ...differences,
  };
}

const THIRTY_US = { days: days30US, yearDays: 360 } as const;
const THIRTY_BOND_BASIS = { days: days30BondBasis, yearDays: 360 } as const;
const THIRTY_E = { days: days30European, yearDays: 360 } as const;
const ACTUAL_360 = { coupons: "by day count", yearDays: 360 } as const;
const ACTUAL_365 = { coupons: "by day count", yearDays: 365 } as const;
const GILTS = { calendar: CALENDARS.UK, exDividendDays: 7, repoBasis: 365 } as const;

/** Each row is told as its difference from ACT/ACT (ICMA), semiannual, on the street formula. */
export const CONVENTIONS = {
  0: convention({ lastPeriod: simpleAsExcel, days: days30Excel, yearDays: 360 }),
  1: convention({ lastPeriod: simpleAsExcel }),
  2: convention({ lastPeriod: simpleAsExcel, yearDays: 360 }),
  3: convention({ lastPeriod: simpleAsExcel, yearDays: 365 }),
  4: convention({ lastPeriod: simpleAsExcel, ...THIRTY_E }),
  "30/360": convention(THIRTY_US),
  "30/360 BOND BASIS": convention(THIRTY_BOND_BASIS),
  "30E/360": convention(THIRTY_E),
  "ACT/ACT": convention({}),
  "ACT/360": convention(ACTUAL_360),
  "ACT/365": convention(ACTUAL_365),
  UST: convention({ calendar: CALENDARS.USGOV }),
  "UST AUCTION": convention({
    calendar: CALENDARS.USGOV,
    accrual: roundedShares,
    discounting: simpleFirstPeriod,
    rounding: toSixPlaces,
    accruedDecimals: 6,
  }),
  USCORP: convention({ calendar: CALENDARS.USGOV, ...THIRTY_US }),
  GILT: convention({ ...GILTS, lastPeriod: likeAnyOther }),
  BUND: convention({ calendar: CALENDARS.TARGET, frequency: 1 }),
  OAT: convention({ calendar: CALENDARS.TARGET, frequency: 1, lastPeriod: likeAnyOther }),
  "GILT CLOSE": convention({ ...GILTS, lastPeriod: moneyMarketWithinYear }),
  EUROBOND: convention({ calendar: CALENDARS.TARGET, frequency: 1, lastPeriod: likeAnyOther }),
  BTP: convention({
    calendar: CALENDARS.TARGET,
    monthEnd: sameDayNumber,
    discounting: annualToPaymentDates,
    accruedDecimals: 5,
  }),
  BONO: convention({
    calendar: CALENDARS.TARGET,
    frequency: 1,
    discounting: annualToPaymentDates,
    lastPeriod: likeAnyOther,
  }),
  SWISS: convention({ calendar: CALENDARS.SWITZERLAND, ...THIRTY_E, frequency: 1, lastPeriod: likeAnyOther }),
  MUNI: convention({ calendar: CALENDARS.USGOV, ...THIRTY_BOND_BASIS }),
  CANADA: convention({
    calendar: CALENDARS.CANADA,
    accrual: actual365ThenBack,
    discounting: streetCleanPrice,
    lastPeriod: simpleActual365,
    repoBasis: 365,
  }),
  JGB: convention({
    calendar: CALENDARS.JAPAN,
    accrual: actual365UpToCoupon,
    discounting: simpleOnCleanPrice,
    lastPeriod: likeAnyOther,
    repoBasis: 365,
  }),
  ACGB: convention({
    calendar: CALENDARS.AUSTRALIA,
    lastPeriod: simpleToPaymentDate,
    exDividend: calendarDaysBefore,
    exDividendDays: 7,
    accruedDecimals: 3,
    repoBasis: 365,
  }),
  INDIA: convention({ ...THIRTY_E, repoBasis: 365 }),
  CHINA: convention({ frequency: 1, lastPeriod: simpleActualYear, repoBasis: 365 }),
  SAGB: convention({
    monthEnd: lastDaysBut28February,
    accrual: actual365,
    lastPeriod: simpleActual365,
    exDividend: calendarDaysBefore,
    exDividendDays: 10,
    repoBasis: 365,
  }),
  // Vendors' day counts for bonds that keep their day number at a month's end.
  "30/360 NON-EOM": convention({ ...THIRTY_US, monthEnd: sameDayNumber }),
  "30E/360 NON-EOM": convention({ ...THIRTY_E, monthEnd: sameDayNumber }),
  "ACT/ACT NON-EOM": convention({ monthEnd: sameDayNumber }),
  "ACT/360 NON-EOM": convention({ ...ACTUAL_360, monthEnd: sameDayNumber }),
  "ACT/365 NON-EOM": convention({ ...ACTUAL_365, monthEnd: sameDayNumber }),
} as const;

export type ConventionName = keyof typeof CONVENTIONS;
export type NamedConvention = Extract<ConventionName, string>;

/** All but Excel's bases, in the table's order, which has the commoner first. */
export const NAMED_CONVENTIONS = Object.keys(CONVENTIONS).filter((key) => !/^\d$/.test(key)) as NamedConvention[];
