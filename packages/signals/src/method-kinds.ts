// Methods are told apart by name. One that fits none of these reads the whole collection.

/** Reads with a small result, which is cheap to read again and compare after an edit. */
export const NARROW_READ =
  /^(at|has|top|isEmpty|(i|lastI)ndexOf|(get|peek)(First|Last)?|(first|last|lower|floor|ceiling|higher)(Entry|Key)?)$/;

/** The narrow reads that a set or map answers by key. */
export const KEY_READ = /^(has|get|peek)$/;

/** Methods that return a live view. */
export const VIEW = /^(reversed|sequenced(KeySet|Values|EntrySet)|(sub|head|tail)(List|Set|Map))$/;

/** Writes, by their first word, which also finds most of those that a subclass adds. */
export const WRITE =
  /^(add|remove|retain|replace|reconcile|resize|put|poll|pop|push|set|sort|insert|move|offer|take|delete|drain|clear|close|update|trim|ensure|getOr)(?![a-z])/;
