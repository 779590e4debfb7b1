import { editor } from 'monaco-editor/editor';
import { StandaloneServices } from 'monaco-editor/editor/standalone/browser/standaloneServices';
import { getSingletonServiceDescriptors } from 'monaco-editor/platform/instantiation/common/extensions';

/**
 * Monaco reads the services and keys of its features once, for the first editor. On a guide, a figure has often made
 * one before an example loads the rest. There is no public call for this, so a browser test guards it.
 */
export function addLateFeatures(): void {
  const services = StandaloneServices.initialize({})._services;
  for (const [id, descriptor] of getSingletonServiceDescriptors()) {
    if (!services.get(id)) services.set(id, descriptor);
  }
  editor.addKeybindingRules([]);
}
