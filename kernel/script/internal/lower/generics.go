package lower

import (
	"go/types"
	"slices"
)

// bindings gives the type arguments of the instance being lowered.
type bindings map[*types.TypeParam]types.Type

func bind(signature *types.Signature, arguments []types.Type) bindings {
	parameters := signature.TypeParams()
	if signature.Recv() != nil {
		parameters = signature.RecvTypeParams()
	}
	b := bindings{}
	for i, argument := range arguments {
		b[parameters.At(i)] = argument
	}
	return b
}

func (b bindings) apply(t types.Type) types.Type {
	if len(b) == 0 {
		return t
	}
	return rewrite(t, func(leaf types.Type) types.Type {
		switch leaf := leaf.(type) {
		case *types.TypeParam:
			if argument := b[leaf]; argument != nil {
				return argument
			}
		case *types.Named:
			if isLocal(leaf) && b.apply(shallow(leaf)) != shallow(leaf) {
				refuse("a type declared inside a generic function")
			}
		}
		return leaf
	})
}

// shallow is the type that underlies a local type, or nothing when that refers to local types itself.
func shallow(t *types.Named) types.Type {
	nested := false
	rewrite(t.Underlying(), func(leaf types.Type) types.Type {
		named, ok := leaf.(*types.Named)
		nested = nested || ok && isLocal(named)
		return leaf
	})
	if nested {
		return types.Typ[types.Invalid]
	}
	return t.Underlying()
}

func isLocal(t *types.Named) bool {
	name := t.Obj()
	return name.Pkg() != nil && name.Parent() != nil && name.Parent() != name.Pkg().Scope()
}

// rewrite returns t with its type parameters and uninstantiated named types replaced as replace says.
// It returns t itself when nothing changes.
func rewrite(t types.Type, replace func(types.Type) types.Type) types.Type {
	changed := false
	part := func(old types.Type) types.Type {
		rewritten := rewrite(old, replace)
		changed = changed || rewritten != old
		return rewritten
	}
	tuple := func(old *types.Tuple) *types.Tuple { return part(old).(*types.Tuple) }
	var result types.Type
	switch u := types.Unalias(t).(type) {
	case *types.TypeParam:
		result = replace(u)
		changed = result != u
	case *types.Named:
		result = replace(u.Origin())
		changed = result != u.Origin()
		var arguments []types.Type
		for argument := range u.TypeArgs().Types() {
			arguments = append(arguments, part(argument))
		}
		if changed && len(arguments) > 0 {
			result = instantiate(result, arguments)
		}
	case *types.Pointer:
		result = types.NewPointer(part(u.Elem()))
	case *types.Slice:
		result = types.NewSlice(part(u.Elem()))
	case *types.Array:
		result = types.NewArray(part(u.Elem()), u.Len())
	case *types.Map:
		result = types.NewMap(part(u.Key()), part(u.Elem()))
	case *types.Chan:
		result = types.NewChan(u.Dir(), part(u.Elem()))
	case *types.Signature:
		result = types.NewSignatureType(nil, nil, nil, tuple(u.Params()), tuple(u.Results()), u.Variadic())
	case *types.Tuple:
		var variables []*types.Var
		for v := range u.Variables() {
			variables = append(variables, types.NewParam(v.Pos(), v.Pkg(), v.Name(), part(v.Type())))
		}
		result = types.NewTuple(variables...)
	case *types.Struct:
		fields, tags := make([]*types.Var, u.NumFields()), make([]string, u.NumFields())
		for i := range fields {
			old := u.Field(i)
			fields[i], tags[i] = types.NewField(old.Pos(), old.Pkg(), old.Name(), part(old.Type()), old.Embedded()), u.Tag(i)
		}
		result = types.NewStruct(fields, tags)
	case *types.Interface:
		var methods []*types.Func
		for old := range u.Methods() {
			signature := part(old.Type()).(*types.Signature)
			methods = append(methods, types.NewFunc(old.Pos(), old.Pkg(), old.Name(), withoutReceiver(signature)))
		}
		result = types.NewInterfaceType(methods, nil).Complete()
	}
	if !changed {
		return t
	}
	return result
}

// instantiate gives an invalid type when the number of arguments no longer fits.
func instantiate(generic types.Type, arguments []types.Type) types.Type {
	if named, ok := generic.(*types.Named); ok && named.TypeParams().Len() == len(arguments) {
		if instance, err := types.Instantiate(nil, named, arguments, false); err == nil {
			return instance
		}
	}
	return types.Typ[types.Invalid]
}

func withoutReceiver(s *types.Signature) *types.Signature {
	return types.NewSignatureType(nil, nil, nil, s.Params(), s.Results(), s.Variadic())
}

// withReceiver returns the signature, instantiated, with any receiver as the first parameter.
func withReceiver(s *types.Signature, b bindings) *types.Signature {
	parameters := slices.Collect(s.Params().Variables())
	if s.Recv() != nil {
		parameters = slices.Insert(parameters, 0, s.Recv())
	}
	return b.apply(types.NewSignatureType(nil, nil, nil, types.NewTuple(parameters...), s.Results(), s.Variadic())).(*types.Signature)
}

// receiverType returns the named type that t is or points to, or nil.
func receiverType(t types.Type) *types.Named {
	if pointer, ok := types.Unalias(t).(*types.Pointer); ok {
		t = pointer.Elem()
	}
	named, _ := types.Unalias(t).(*types.Named)
	return named
}
