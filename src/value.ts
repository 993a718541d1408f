/** What a cell holds where it is neither blank nor an error. */
export type Value = number | string | boolean;
