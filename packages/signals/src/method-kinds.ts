// Methods are told apart by name. One that fits none of these reads the whole collection, unless it changes it.

/** Reads with a small result, which is cheap to read again and compare after an edit. */
export const NARROW_READ =
  /^(at|has|top|isEmpty|(i|lastI)ndexOf|(get|peek)(First|Last)?|(first|last|lower|floor|ceiling|higher)(Entry|Key)?)$/;

/** The narrow reads that a map answers by key. */
export const KEY_READ = /^(has|get|peek)$/;

/** Methods that return a live view. */
export const VIEW = /^(reversed|sequenced(KeySet|Values|EntrySet)|(sub|head|tail)(List|Set|Map))$/;

/**
 * Writes, which register nothing even when they change nothing. The first word also finds most of those that a subclass
 * adds. Words that begin reads too (`getOrDefault`, `takeWhile`, `sortKey`) need more than that.
 */
export const WRITE =
  /^(add|remove|retain|replace|reconcile|resize|put|poll|pop|push|set|sort(By|$)|insert|move|offer|take(First|Last)|delete|drain|clear|close$|update|trim|ensure|getOrInsert)(?![a-z])/;
