/** Where the user is in the Formula view. */
export type FormulaPosition = {readonly rule: number};

export const startingFormulaPosition: FormulaPosition = {rule: 0};
