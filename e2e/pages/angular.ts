import 'zone.js';
import '@angular/compiler';
import { NgZone, provideZoneChangeDetection, runInInjectionContext, signal } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { injectShapeEditor } from './angular-recipe.ts';

/** `turns` counts the times that Zone.js has woken Angular. */
async function startApp() {
  const app = await createApplication({ providers: [provideZoneChangeDetection()] });
  const zone = app.injector.get(NgZone);
  const shapes = signal([]);
  const call = zone.run(() =>
    runInInjectionContext(app.injector, () => injectShapeEditor(signal(window.map), shapes)),
  );
  Object.assign(window, { app, zone, shapes, call, turns: 0 });
  zone.onUnstable.subscribe(() => window.turns++);
  await app.whenStable();
}

Object.assign(window, { startApp });
