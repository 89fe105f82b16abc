package source

import (
	"go/ast"
	"go/types"
	"strings"
)

// Copy returns the source of the roots, which lie in one package, and of all that they reach there. So that
// it fits in any package, each package-level name gains one prefix, and each import another.
func (p *Program) Copy(namePrefix, importPrefix string, roots ...string) string {
	var text strings.Builder
	for _, declaration := range p.Reach(roots...) {
		copied := declaration.Pos()
		if doc := Doc(declaration); doc != nil {
			copied = doc.Pos()
		}
		for node := range ast.Preorder(declaration) {
			id, ok := node.(*ast.Ident)
			if !ok || p.ObjectOf(id) == nil {
				continue
			}
			text.WriteString(p.Text(copied, id.Pos()))
			copied = id.Pos()
			if _, isImport := p.ObjectOf(id).(*types.PkgName); isImport {
				text.WriteString(importPrefix)
			} else if p.IsGlobal(p.ObjectOf(id)) {
				text.WriteString(namePrefix)
			}
		}
		text.WriteString(p.Text(copied, declaration.End()) + "\n\n")
	}
	return text.String()
}
