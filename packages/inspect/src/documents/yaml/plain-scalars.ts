// What a scalar without quotes means. Kubernetes reads YAML 1.1 with Go's parser, which skips every "_" in a number.

/** What some parser or version of YAML reads as a number, a date, a boolean or null. */
const NOT_A_STRING =
  /^(?:[-+]?(?:[\d.:,]*(?:e[-+]?\d+)?|0[xob][-+]?[\da-f]*|\.inf|\.nan)|\d{4}-\d\d?-\d\d?(?:[t ].*)?|y|n|yes|no|on|off|true|false|null)$/i;

/** Whether every parser reads the text as itself without quotes. `flow` says that it stands between brackets. */
export function canBePlain(text: string, flow: boolean): boolean {
  return (
    /^(?:[\p{L}\p{N}_/+$(\\^]|\.(?!\.)|--?\w)/u.test(text) &&
    !/[\t\n]|: | #|[: ]$/.test(text) &&
    !(flow && /[,[\]{}?:]/.test(text)) &&
    !NOT_A_STRING.test(text.replaceAll('_', ''))
  );
}

const FLAG = /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE|[Yy](?:es)?|YES|[Nn]o?|NO|[Oo]n|ON|[Oo]ff|OFF)$/;

/** What Go's parser takes the text for, where that is no string. A number that is too large for it stays one. */
export function typeInGo(text: string): string | undefined {
  if (FLAG.test(text)) return 'true or false';
  if (!/^[-+.\d]/.test(text)) return undefined;
  const digits = text.replaceAll('_', '').replace(/^[-+]/, '');
  return /^[.\d]\S*$/.test(digits) && Number(digits) < (/^0[xob]/i.test(digits) ? 2 ** 64 : Infinity)
    ? 'a number'
    : undefined;
}
