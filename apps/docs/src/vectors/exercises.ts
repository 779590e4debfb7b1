import { type DecoderCase, decoderCases } from '@sextet/examples';
import { topicOf } from './topics.ts';

/** By topic: the decoder that a guide's exercise asks for. */
const EXERCISES: Record<string, Parameters<typeof decoderCases>> = {
  padding: ['base64'],
  'url-safe': ['base64url'],
  strictness: ['base64'],
  bom: ['base64', { bom: 'strip' }],
};

export function casesOfExercise(topic: string): DecoderCase[] {
  const decoder = EXERCISES[topic];
  if (!decoder) throw new RangeError(`There is no exercise on "${topic}".`);
  return decoderCases(...decoder).filter(({ name }) => topicOf(name).id === topic);
}
