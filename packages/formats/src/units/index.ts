export { FormatError, type Place } from '../errors.ts';
export { displayUnits, formatQuantity, formatValue, inUnit, type DisplayUnit, type UnitSystem } from './display.ts';
export { parseQuantity } from './parse-quantity.ts';
export { quantities, type Quantity, type Unit } from './quantities.ts';
