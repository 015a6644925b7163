import { readdirSync, readFileSync } from 'node:fs';
import express, { Router } from 'express';
import { shippedPath } from '../../shipped/paths';

const FROM_PACKAGES = {
  '/htmx.js': 'htmx.org/dist/htmx.min.js',
  '/regular.ttf': '@expo-google-fonts/noto-sans/400Regular/NotoSans_400Regular.ttf',
  '/semibold.ttf': '@expo-google-fonts/noto-sans/600SemiBold/NotoSans_600SemiBold.ttf',
};

/** The files of `assets/styles` are served as one stylesheet, in the order of their names. */
export function serveAssets(): Router {
  const stylesheet = readdirSync(shippedPath('assets/styles'))
    .sort()
    .map((name) => readFileSync(shippedPath('assets/styles', name), 'utf8'))
    .join('\n');
  const router = Router();
  router.get('/bebu.css', (_, response) => response.type('css').set('Cache-Control', 'max-age=300').send(stylesheet));
  for (const [path, file] of Object.entries(FROM_PACKAGES)) {
    router.get(path, (_, response) => response.sendFile(require.resolve(file), { maxAge: '1d', dotfiles: 'allow' }));
  }
  return router.use(express.static(shippedPath('assets'), { index: false, redirect: false }));
}
