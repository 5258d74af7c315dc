import {execSync} from 'node:child_process';
import {existsSync} from 'node:fs';

// The build needs the devDependencies. They are missing after `--omit=dev`, and under `npm install --global`, where npm
// prepares its clone or the checkout in global mode too, and so installs no dependency there.
if (!existsSync('node_modules/esbuild')) {
	// Without this flag it also links the clone over the folder that it is still unpacking into, which no script can mend.
	if (process.env.npm_config_global === 'true' && process.env.npm_config_install_links !== 'true') {
		console.error('A global install from git needs one more flag: npm install --global --install-links git+URL');
		process.exit(1);
	}
	execSync('npm ci --global=false --location=project --prefix=. --include=dev --ignore-scripts', {stdio: 'inherit'});
}

await import('./build.js');
