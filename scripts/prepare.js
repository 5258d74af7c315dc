import {existsSync} from 'node:fs';

// Under `npm install --global git+…`, npm prepares its clone in global mode too: it installs no dependency there, and
// links the clone over the folder that it is still unpacking into. No script can mend that, but one can say so.
if (process.env.npm_config_global === 'true' && !existsSync('node_modules/esbuild')) {
	console.error('npm cannot build railsat during a global install. Pack it first, then install the tarball:');
	console.error('  npm pack git+URL && npm install --global ./railsat-*.tgz');
	process.exit(1);
}

await import('./build.js');
