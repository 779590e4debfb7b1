import { dataUrl } from '@sextet/formats';
import { seedFor } from '../live/seed.ts';

export const showcaseInput = (showcase: string): string => seedFor({ showcase }).input;

export const examplePng = dataUrl.parse(showcaseInput('image')).bytes;
