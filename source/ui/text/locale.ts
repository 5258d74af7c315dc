/** Whether the locale allows more than ASCII. With none set, as on Windows, it does. */
export function allowsUnicode(env: NodeJS.ProcessEnv): boolean {
	const locale = env.LC_ALL || env.LC_CTYPE || env.LANG;
	return !locale || /utf-?8/i.test(locale);
}
