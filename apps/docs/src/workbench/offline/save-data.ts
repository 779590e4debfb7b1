/** Whether the reader has asked the browser to use less data. Only Chromium's browsers tell. */
export const savesData = (): boolean =>
  (navigator as { connection?: { saveData?: boolean } }).connection?.saveData === true;
