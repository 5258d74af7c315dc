import {expect, test} from 'vitest';
import {promise} from '../../source/commands/arguments/flag-values.js';
import {loadFile} from '../../source/files/load.js';
import {loadRidership} from '../../source/files/load-ridership.js';
import type {Scenario} from '../../source/model/scenario.js';
import {fileWith, refusal, valleyYaml} from './samples.js';

const stations: Scenario['stations'] = ['Ayr', 'Troon', 'Irvine, North', 'Loop'].map(name => ({
	name,
	size: 'big',
	capacity: 1,
	passengers: name !== 'Loop',
}));

function read(content: string | Buffer): {trips: string[]; warnings: string[]} {
	const {ridership, warnings} = loadRidership(fileWith('trips.csv', content), {stations});
	return {
		trips: ridership.map(({from, to, trips}) => `${from[0]}${to[0]} ${trips}`).sort(),
		warnings: warnings.map(warning => warning.replace(/^.*trips\.csv:/, '')),
	};
}

test.each([
	'from,to,trips\nAyr,Troon,1200\nTroon,"Irvine, North",7.5\n',
	'Ayr,Troon,1200\nTroon,"Irvine, North",7.5\nAyr,Ayr,9\nTroon,Ayr,0\nTroon,Ayr,\n',
	'June\n\nTrips (weekday);Destination station;Origin station\n1.200;Troon;Ayr\n7,5;Irvine, North;Troon\n1.207,5;;Total\n',
	'Entry\tExit\tAverage\nayr\tTROON\t1 200\nTroon\tIrvine, North\t7,5\nSource: a count\n',
	',from,to,hour,trips\n,Ayr,Troon,7,"1,000"\n,Ayr,Troon,8,200\n,Troon,"Irvine, North",8,7.5\n',
	',Ayr,Troon,"Irvine, North",Total\nAyr,5,"1,200",,"1,205"\nTroon,-,x,7.5,7.5\nTotal,5,"1,200",7.5,"1,212.5"\n',
	'station,Ayr,Troon,"Irvine, North",Remarks\nAyr,0,1200,0,checked\nTroon,0,0,7.5,a guess\n',
	'June;;\nto/from;Troon;Ayr\nTroon;;1200\nIrvine, North;7,5\n',
	'Ayr,Troon,"Irvine, North"\nAyr,0,1200,0\nTroon,0,0,7.5\n',
	Buffer.from('\ufefffrom\tto\ttrips\r\nAyr\tTroon\t1200\r\nTroon\tIrvine, North\t7.5\r\n', 'utf16le'),
])('a sheet reads the same however it was saved (%#)', content => {
	expect(read(content).trips).toEqual(['AT 1200', 'TI 7.5']);
});

test('it says which way round a matrix is read, and what it took for thousands', () => {
	expect(read(';Ayr;Troon\nAyr;;1.200\nTroon;850\n')).toEqual({
		trips: ['AT 1200', 'TA 850'],
		warnings: [
			expect.stringMatching(/^1: .* a row for each origin/),
			expect.stringContaining('"1.200" is read as 1200'),
		],
	});
});

const across = 'Ayr,Troon,"Irvine, North"';

test.each(['x', 'X', 'n/a', 'N/A', 'NaN', 'NA', '#N/A', '#DIV/0!', '-', '--', '*', '\\', 'null', 'same', '', '0'])(
	'a matrix may have %j on its diagonal',
	mark => {
		const body = `Ayr,${mark},1,2\nTroon,3,${mark},4\n"Irvine, North",5,6,${mark}\n`;
		for (const corner of [',', 'from/to,', ''])
			expect(read(`${corner}${across}\n${body}`).trips).toEqual(['AI 2', 'AT 1', 'IA 5', 'IT 6', 'TA 3', 'TI 4']);
	},
);

test.each([
	['lower', `,${across}\nAyr\nTroon,3\n"Irvine, North",5,6\n`],
	['lower', `,${across}\nAyr,,,\nTroon,3,,\n"Irvine, North",5,6,\n`],
	['lower', `,${across}\nAyr,x\nTroon,3,x\n"Irvine, North",5,6,x\n`],
	['lower', `,${across}\nAyr,NA,NA,NA\nTroon,3,NA,NA\n"Irvine, North",5,6,NA\n`],
	['lower', ',Ayr,Troon\nTroon,3\n"Irvine, North",5,6\n'],
	['upper', ',"Irvine, North",Troon,Ayr\n"Irvine, North",x,6,5\nTroon,,x,3\nAyr,,,x\n'],
	['upper', ',Troon,Ayr\n"Irvine, North",6,5\nTroon,,3\n'],
])('a %s triangle is one direction, or both if its corner says so (%#)', (half, content) => {
	const {trips, warnings} = read(content);
	expect(trips).toEqual(['IA 5', 'IT 6', 'TA 3']);
	expect(warnings[1]).toContain(`only the ${half} triangle is filled in`);
	expect(read(`Both ways${content}`)).toEqual({
		trips: ['AI 5', 'AT 3', 'IA 5', 'IT 6', 'TA 3', 'TI 6'],
		warnings: [expect.stringContaining('counts in both directions')],
	});
});

test('a name that matches no station is left out, and the nearest is only named', () => {
	expect(read('Ayr,Troon,5\nAyr,Tron,3\nTron,Ayr,4\nGlasgow North,Ayr,1\nLoop,Ayr,2\n')).toEqual({
		trips: ['AT 5'],
		warnings: [
			'2: "Tron" matches no station, so its 7 trips are left out; the nearest is "Troon"',
			'4: "Glasgow North" matches no station, so its 1 trip is left out; the nearest is "Irvine, North"',
			'5: "Loop" has no passengers, so its 2 trips are left out',
		],
	});
});

test.each([
	['', '1: the file is empty'],
	['Ayr,Troon,5\nTroon,Ayr,many\n', '2: trips must be a number, not "many"'],
	['Ayr,Troon,n/a\nAyr,Tron,5\n', '1: trips must be a number, not "n/a"'],
	[',Ayr,Troon\nAyr,x,NaN\nTroon,4,x\n', '2: row "Ayr", column "Troon": trips must be a number, not "NaN"'],
	[',Troon,Ayr\nAyr,many,x\nTroon,x,4\n', '2: row "Ayr", column "Troon": trips must be a number, not "many"'],
	['Ayr,Troon,-5\n', '1: trips must be from 0'],
	['Ayr;Troon;1.200\nTroon;Ayr;3400\n', '1: "1.200" is ambiguous'],
	['from,to,trips\nAyr,Troon,1,200\n', '2: "200" is beyond the last column'],
	['from,to,trips\nAyr,,4\n', '2: "4" has no station for to'],
	['from,to,June,July\nAyr,Troon,1,2\n', '1: trips could be the column "June" or "July"'],
	['Ayr\nTroon\n', '1: ridership is rows of from, to and trips, or a square matrix'],
	['AYR1,TRN,5\n', 'no trips between two stations of the scenario'],
])('%j is refused', async (content, problem) => {
	expect((await refusal(() => read(content)))[0]).toContain(problem);
});

test("flags replace the file's ridership, and add to its promises", () => {
	const own = 'ridership: [{from: Huy, to: Liège, trips: 1}]\npromises: [{from: Huy, to: Liège}]\n';
	const file = fileWith('s.yaml', valleyYaml + own);
	const ridership = fileWith('trips.csv', 'Liège,Huy,20\nLiege,Huy,1\n');
	const {scenario, warnings} = loadFile(file, {ridership, promise: promise('Liège > Huy, every 5')});
	expect(scenario).toMatchObject({
		ridership: [{from: 'Liège', to: 'Huy', trips: 20}],
		promises: [{from: 'Huy'}, {from: 'Liège', oneWay: true, timeWindow: 5}],
	});
	expect(warnings).toEqual([expect.stringContaining('the nearest is "Liège"')]);
	expect(loadFile(file, {ridership: null}).scenario).not.toHaveProperty('ridership');
});

test.each([
	['A<>B', {from: 'A', to: 'B'}],
	['A → Irvine, North within 2.5 min', {from: 'A', to: 'Irvine, North', oneWay: true, travelDuration: 2.5}],
	['Well-Hall <-> B, changes=0, every 15', {from: 'Well-Hall', to: 'B', timeWindow: 15, nbChange: 0}],
])('the promise %j is understood', (text, entry) => {
	expect(promise(text)).toEqual([entry]);
});

test.each([
	['A B', 'must be two stations'],
	['A > B every 0', '"every" must be minutes'],
	['A > B changes 1 changes 2', 'has "changes" twice'],
])('the promise %j is refused', async (text, cause) => {
	expect(await refusal(() => promise(text))).toEqual([expect.stringContaining(cause)]);
});
