const truths = new Set(['true', 'yes', 'y', 'on', '1']);
const falsehoods = new Set(['false', 'no', 'n', 'off', '0']);

export function readSwitch(text: string): boolean | undefined {
	const word = text.trim().toLowerCase();
	return truths.has(word) ? true : falsehoods.has(word) ? false : undefined;
}

/** 1.000 and 1,000 are one in some countries and a thousand in others. */
export const isAmbiguousNumber = (text: string): boolean => /^[1-9]\d{0,2}[.,]\d{3}$/.test(text.trim());

/** A decimal number, with a point or a comma. */
export function readNumber(text: string): number | undefined {
	const digits = text.normalize('NFKC').trim().replace('\u2212', '-').replace(',', '.');
	if (digits.length > 40 || !/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(digits)) return undefined;
	return Number.isFinite(Number(digits)) ? Number(digits) + 0 : undefined;
}

const unitWords = {minutes: /min(ute)?s?\.?$/i, seconds: /s(ec(ond)?s?)?\.?$/i, percent: /%$/};

/** A number that never has three decimals, perhaps followed by its unit. */
export function readQuantity(text: string, unit?: keyof typeof unitWords): number | undefined {
	const digits = unit ? text.trim().replace(unitWords[unit], '') : text;
	return isAmbiguousNumber(digits) ? undefined : readNumber(digits);
}

/** 6:05, 06:05:00 and 6h05 as 06:05. */
export function readClock(text: string): string | undefined {
	const [, hours, minutes] = /^(\d{1,2})[:h](\d\d)(?::00)?$/i.exec(text.trim()) ?? [];
	return hours && `${hours.padStart(2, '0')}:${minutes}`;
}
