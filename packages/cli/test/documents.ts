export const base64 = (data) => Buffer.from(data).toString('base64');

export const PHOTO =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGNQmPAAAAJkAZEQqiDqAAAAAElFTkSuQmCC';

/** A Kubernetes Secret whose first value is on line 4. */
export function secretWith(data) {
  const entries = Object.entries(data).map(([key, value]) => `  ${key}: ${value}\n`);
  return `apiVersion: v1\nkind: Secret\ndata:\n${entries.join('')}`;
}
