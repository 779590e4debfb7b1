/**
 * Starts a module worker under the page's Content-Security-Policy. A worker loaded by its address takes
 * its policy from response headers, which a static host does not send; one made from a blob inherits it.
 */
export function startWorker(path: string): Worker {
  const source = `import ${JSON.stringify(new URL(path, location.href).href)};`;
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  return new Worker(url, { type: 'module' });
}
