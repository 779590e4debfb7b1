import { entryOf, type TreeNode, textAt } from './tree.ts';

export function isNotebook(root: TreeNode): boolean {
  return Boolean(entryOf(root, 'nbformat') ?? entryOf(root, 'cell_type') ?? entryOf(root, 'output_type'));
}

/** What people call a JSON or YAML document, where it has a better name than that. */
export function titleOf(root: TreeNode | undefined, isOneOfSeveral: boolean): string | undefined {
  if (!root) return undefined;
  if (entryOf(root, 'nbformat')) return 'Jupyter notebook';
  if (entryOf(entryOf(root, 'log')?.value, 'entries')) return 'HAR file';
  const kind = textAt(root, 'kind');
  if (kind === 'Config' && entryOf(root, 'clusters')) return 'kubeconfig';
  if (kind === undefined || (kind !== 'Secret' && !entryOf(root, 'apiVersion'))) return undefined;
  if (isOneOfSeveral || kind.endsWith('List')) return 'Kubernetes manifests';
  return kind === 'Secret' || kind === 'ConfigMap' ? `Kubernetes ${kind}` : 'Kubernetes manifest';
}
