package script

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strings"
)

// dependents returns the names that must be checked again when the changed ones are redefined,
// other than those that are replaced.
func (s *Session) dependents(changed, replaced nameSet) []string {
	found := nameSet{}
	var queue []string
	add := func(name string) {
		if !found[name] && !replaced[name] && s.names[name] != nil {
			found[name], queue = true, append(queue, name)
		}
	}
	for queue = slices.Collect(maps.Keys(changed)); len(queue) > 0; queue = queue[1:] {
		if owner, _, isMethod := strings.Cut(queue[0], "."); isMethod && s.names[owner] != nil && s.names[owner].source != nil {
			add(owner)
			if alias, ok := s.names[owner].object.(*types.TypeName); ok && alias.IsAlias() && namedIn(alias.Type()) != nil {
				add(namedIn(alias.Type()).Obj().Name())
			}
		}
		for name, e := range s.names {
			if e.mentions[queue[0]] {
				add(name)
			}
		}
	}
	return slices.Sorted(maps.Keys(found))
}

// only returns a declaration of the named constants alone, in which iota keeps its values.
func only(declaration ast.Decl, names []string) ast.Decl {
	group, ok := declaration.(*ast.GenDecl)
	if !ok || group.Tok != token.CONST {
		return declaration
	}
	kept := *group
	kept.Specs = nil
	for _, spec := range group.Specs {
		copied := *spec.(*ast.ValueSpec)
		copied.Names = slices.Clone(copied.Names)
		for i, name := range copied.Names {
			if !slices.Contains(names, name.Name) {
				copied.Names[i] = &ast.Ident{NamePos: name.NamePos, Name: "_"}
			}
		}
		kept.Specs = append(kept.Specs, &copied)
	}
	return &kept
}

// carry returns the declarations of the dependents. A variable is declared by its type alone.
func (s *Session) carry(k *checked, dependents []string) []ast.Decl {
	groups := map[ast.Decl][]string{}
	var order []ast.Decl
	for _, name := range dependents {
		declaration := s.names[name].source
		if k.lost[name] != "" {
			continue
		}
		if declaration == nil {
			declaration = s.redeclare(k, name, dependents)
		}
		if groups[declaration] == nil {
			order = append(order, declaration)
		}
		groups[declaration] = append(groups[declaration], name)
	}
	k.carried = map[ast.Decl][]string{}
	for i, declaration := range order {
		order[i] = only(declaration, groups[declaration])
		k.carried[order[i]] = groups[declaration]
	}
	return order
}

func (s *Session) redeclare(k *checked, name string, dependents []string) ast.Decl {
	scope := k.earlier
	text := s.typeSource(s.names[name].object.Type(), func(named *types.Named) string {
		own := named.Obj().Name()
		if e := s.names[own]; e != nil && e.object == named.Obj() && (k.declared[own] || slices.Contains(dependents, own)) {
			return own
		}
		standIn := fmt.Sprint("_type", scope.Len())
		scope.Insert(types.NewTypeName(token.NoPos, k.pkg, standIn, named))
		return standIn
	})
	file, _ := s.parseFile(&source{}, "", "var "+name+" "+text) // were it unreadable, checking would say so
	return file.Decls[0]
}

// dropBroken marks as lost the dependents that no longer compile, and the variables whose type
// has changed. It reports whether there were any.
func (s *Session) dropBroken(k *checked) bool {
	before := len(k.lost)
	for declaration, names := range k.carried {
		if earlier, isVariable := s.names[names[0]].object.(*types.Var); isVariable {
			if !s.program.Share(k.defined(declaration, names[0]).(*types.Var), earlier) {
				k.lost[names[0]] = "its type has been redefined; run the cell that makes it again"
			}
			continue
		}
		for _, err := range k.errors {
			if declaration.Pos() <= err.Pos && err.Pos < declaration.End() && k.lost[names[0]] == "" {
				for _, name := range names {
					k.lost[name] = fmt.Sprintf("it no longer compiles (%s: %s)", s.place(err.Pos).position(), firstLine(err.Msg))
				}
			}
		}
	}
	return len(k.lost) > before
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}
