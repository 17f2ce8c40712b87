/** Keys that, by their names, are read by something other than the project's code. */

import { type Key, lastPart } from "./key-index.js";

/** Expo and the app stores read these. */
export function isAppMetadata({ key }: Key): boolean {
  return /(^|\.)(CFBundle\w+|NS\w+Description)$|^(android\.)?app_name$/.test(key);
}

export function isErrorCode({ key }: Key): boolean {
  return /^[A-Z][A-Z\d]*(_[A-Z\d]+)+$/.test(lastPart(key));
}

/** Libraries for sign-in, validation and widgets keep their messages under these, and a project may borrow a few. */
export function isLibraryGroup(name: string): boolean {
  return /^((better|next)[-_]?auth|clerk|zod|yup|\$vuetify|ra|formkit)$/i.test(name);
}

/** Sign-in libraries also use plain names, which a project may as well choose for its own messages. */
export function mayBeLibraryGroup(name: string): boolean {
  return isLibraryGroup(name) || /^auth([-_]?errors?)?$/i.test(name);
}

/** JSON has no comments, so projects write them as keys. */
export function isComment({ key }: Key): boolean {
  return /^(_+comment|\$comment|\/\/)/i.test(lastPart(key));
}
