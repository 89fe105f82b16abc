// Package ctext translates a subset of Go to C99. It walks the typed syntax tree, so names, loops and
// comments survive. It refuses all else, and names the file and the line.
//
// # The subset
//
//   - Types: bool, float64, float32, int, int64, uint, uint64 and uint8, and arrays, structs, slices and
//     pointers of those. int has 64 bits. float32 and uint8 are stored, converted and compared, but
//     have no arithmetic. A string is a constant that is only passed on.
//   - Declarations: constants, tables of constants that are only read, functions and methods.
//   - Statements: assignments, if, switch, for, range, and break, continue and return without labels.
//   - Calls: of the program's functions, of len, copy, clear, min and max, and of those in [library].
//   - No closures, interfaces, maps, generics or allocation, but for memory.Take from the caller's memory.
//   - A pointer to a local variable stays within that variable's block.
//   - A call that writes memory shares its expression with nothing that reads or writes memory.
//
// Within it the C has Go's results, also where integers overflow or shifts are long. Three things
// cannot be seen in the source, and the program must not do them: what panics in Go, a conversion of
// a float to an integer that cannot hold it, and a write to a table through a pointer.
//
// A type whose doc comment has the line "//gj:scratch" is working memory. C does not clear a local
// variable of it, so the program must write each part before it reads it.
//
// # The C
//
// A package-level name becomes package_Name, and a method package_Type_Method. Arrays and slices
// become structs with the member at, so that they are values as in Go. [Support] must come first.
package ctext
