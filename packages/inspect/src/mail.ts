export { formatAddresses, type MailAddress } from './documents/mail/addresses.ts';
export { type Mail, type MailAttachment, readMail } from './documents/mail/message.ts';
