package main

import (
	"bytes"
	"cmp"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"strings"
)

var escape = strings.NewReplacer(`\`, `\\`, "\n", `\n`, "\t", `\t`)

// help lists the signatures of a group's functions and methods, which carry the parameter
// names that reflection lacks, and the doc comments of navarch's own packages.
func help(g group) ([]byte, error) {
	var out bytes.Buffer
	for _, p := range g.packages {
		docs := map[string]string{}
		if g.own {
			if err := readDocs(docs, p.GoFiles); err != nil {
				return nil, err
			}
		}
		line := func(key, signature, doc string) {
			if signature != "" || doc != "" {
				text := key + "\t" + escape.Replace(signature) + "\t" + escape.Replace(strings.TrimSpace(doc))
				fmt.Fprintln(&out, strings.TrimRight(text, "\t"))
			}
		}
		line("package "+p.PkgPath, "package "+p.Name, docs[""])
		for _, name := range p.Types.Scope().Names() {
			object := p.Types.Scope().Lookup(name)
			if !object.Exported() {
				continue
			}
			line(name, signatureOf(object), docs[name])
			for _, member := range membersOf(object) {
				key := name + "." + member.Name()
				line(key, signatureOf(member), docs[key])
			}
		}
	}
	return out.Bytes(), nil
}

func signatureOf(object types.Object) string {
	if _, isFunction := object.(*types.Func); !isFunction {
		return ""
	}
	return types.ObjectString(object, func(p *types.Package) string {
		if p == object.Pkg() {
			return ""
		}
		return p.Name()
	})
}

// membersOf returns the exported fields and methods that a defined type declares itself.
func membersOf(object types.Object) []types.Object {
	named, ok := object.Type().(*types.Named)
	if !ok || named.Obj() != object {
		return nil
	}
	var members []types.Object
	add := func(member types.Object) {
		if member.Exported() {
			members = append(members, member)
		}
	}
	switch underlying := named.Underlying().(type) {
	case *types.Struct:
		for field := range underlying.Fields() {
			add(field)
		}
	case *types.Interface:
		for method := range underlying.Methods() {
			add(method)
		}
	}
	for method := range named.Methods() {
		add(method)
	}
	return members
}

// readDocs adds the doc comments of the files under the keys "", "Name" and "Type.Member".
func readDocs(docs map[string]string, paths []string) error {
	for _, path := range paths {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		docs[""] += file.Doc.Text()
		for _, declaration := range file.Decls {
			switch d := declaration.(type) {
			case *ast.FuncDecl:
				key := d.Name.Name
				if d.Recv != nil {
					key = strings.TrimPrefix(types.ExprString(d.Recv.List[0].Type), "*") + "." + key
				}
				docs[key] = d.Doc.Text()
			case *ast.GenDecl:
				for _, spec := range d.Specs {
					readSpecDocs(docs, spec, d.Doc.Text())
				}
			}
		}
	}
	return nil
}

func readSpecDocs(docs map[string]string, spec ast.Spec, groupDoc string) {
	switch spec := spec.(type) {
	case *ast.ValueSpec:
		for _, name := range spec.Names {
			docs[name.Name] = cmp.Or(spec.Doc.Text(), groupDoc+spec.Comment.Text())
		}
	case *ast.TypeSpec:
		docs[spec.Name.Name] = cmp.Or(spec.Doc.Text(), groupDoc+spec.Comment.Text())
		var members []*ast.Field
		switch t := spec.Type.(type) {
		case *ast.StructType:
			members = t.Fields.List
		case *ast.InterfaceType:
			members = t.Methods.List
		}
		for _, member := range members {
			for _, name := range member.Names {
				docs[spec.Name.Name+"."+name.Name] = member.Doc.Text() + member.Comment.Text()
			}
		}
	}
}
