// A module of our own gives the chunk a name, and leaves out the parts of the package that only write.

export { Composer, isAlias, isScalar, isSeq, Lexer, Parser } from 'yaml';
