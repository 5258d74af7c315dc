// A stand-in for a SAT competition solver: node dimacs-solver.js MANNER [PID_FILE] FORMULA [RESULT_FILE]
import {spawn} from 'node:child_process';
import {readFileSync, writeFileSync} from 'node:fs';
import {solveDimacs} from 'cadical-wasm';

const [manner, ...files] = process.argv.slice(2);

if (manner === 'hang') {
	writeFileSync(files[0], `${process.pid} ${process.ppid} ${files[1]}\n`);
	for (;;);
} else if (manner === 'wrap') {
	// As `timeout` does, it runs the real engine outside the caller's process group.
	spawn(process.execPath, [import.meta.filename, 'hang', ...files], {detached: true, stdio: 'ignore'});
} else if (manner === 'minisat') {
	const {status, model} = await solveDimacs(readFileSync(files[0], 'utf8'));
	const literals = model?.map((value, k) => (value ? k : -k)).slice(1);
	if (files[1]) writeFileSync(files[1], literals ? `SAT\n${literals.join(' ')} 0\n` : 'UNSAT\n');
	console.log(status.toUpperCase());
	process.exitCode = model ? 10 : 20;
} else if (manner === 'lie') {
	console.log('s SATISFIABLE\nv 1 0');
	process.exitCode = 10;
} else if (manner === 'mumble') {
	console.error('unknown option');
	process.exitCode = 1;
} else if (manner === 'shrug') {
	console.log('s UNKNOWN');
} else {
	const {status, model} = await solveDimacs(readFileSync(files[0], 'utf8'));
	console.log(`c an honest solver\ns ${status.toUpperCase()}`);
	if (model)
		console.log(
			`${model
				.map((value, k) => `v ${value ? k : -k}`)
				.slice(1)
				.join('\n')}\nv 0`,
		);
	process.exitCode = model ? 10 : 20;
}
