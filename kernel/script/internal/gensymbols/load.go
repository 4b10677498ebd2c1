package main

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"
)

const module = "github.com/navarch-go/navarch"

// standard is the part of the standard library that is the same on every platform and of use
// in a calculation. The generic packages (cmp, iter, maps, slices) are interpreted from source.
var standard = strings.Fields(`
	archive/tar archive/zip bufio bytes compress/bzip2 compress/flate compress/gzip compress/zlib
	container/heap container/list container/ring context crypto/md5 crypto/rand crypto/sha1
	crypto/sha256 crypto/sha512 encoding encoding/base32 encoding/base64 encoding/binary encoding/csv
	encoding/gob encoding/hex encoding/json encoding/xml errors flag fmt hash hash/crc32 hash/fnv html
	html/template image image/color image/color/palette image/draw image/gif image/jpeg image/png
	io io/fs io/ioutil log log/slog math math/big math/bits math/cmplx math/rand math/rand/v2 mime
	crypto/hmac encoding/pem hash/adler32 hash/crc64 hash/maphash mime/multipart regexp/syntax
	net/http net/url os os/exec os/signal path path/filepath reflect regexp runtime sort strconv strings sync
	sync/atomic text/scanner text/tabwriter text/template time unicode unicode/utf16 unicode/utf8`)

var gonum = strings.Fields(`
	gonum.org/v1/plot gonum.org/v1/plot/font gonum.org/v1/plot/palette gonum.org/v1/plot/palette/moreland
	gonum.org/v1/plot/plotter gonum.org/v1/plot/plotutil gonum.org/v1/plot/text gonum.org/v1/plot/vg
	gonum.org/v1/plot/vg/draw gonum.org/v1/plot/vg/vgimg gonum.org/v1/plot/vg/vgpdf gonum.org/v1/plot/vg/vgsvg
	gonum.org/v1/gonum/floats gonum.org/v1/gonum/integrate gonum.org/v1/gonum/interp gonum.org/v1/gonum/mat
	gonum.org/v1/gonum/optimize gonum.org/v1/gonum/stat gonum.org/v1/gonum/stat/distuv`)

// group is the packages that share a pair of generated files.
type group struct {
	name     string
	own      bool // navarch's own, whose doc comments are kept
	packages []*packages.Package
}

func loadGroups() ([]group, error) {
	own, err := ownPackages()
	if err != nil {
		return nil, err
	}
	config := &packages.Config{Mode: packages.NeedName | packages.NeedFiles | packages.NeedTypes}
	loaded, err := packages.Load(config, slices.Concat(standard, gonum, own)...)
	if err != nil {
		return nil, err
	}
	slices.SortFunc(loaded, func(a, b *packages.Package) int { return strings.Compare(a.PkgPath, b.PkgPath) })
	groups := []group{{name: "std"}, {name: "gonum"}}
	for _, p := range loaded {
		switch {
		case len(p.Errors) > 0:
			return nil, fmt.Errorf("%s does not compile: %w", p.PkgPath, p.Errors[0])
		case slices.Contains(standard, p.PkgPath):
			groups[0].packages = append(groups[0].packages, p)
		case slices.Contains(gonum, p.PkgPath):
			groups[1].packages = append(groups[1].packages, p)
		default:
			name := strings.ReplaceAll(path.Join("navarch", strings.TrimPrefix(p.PkgPath, module)), "/", "_")
			groups = append(groups, group{name: name, own: true, packages: []*packages.Package{p}})
		}
	}
	return groups, nil
}

// ownPackages finds the module's public library packages.
func ownPackages() ([]string, error) {
	found, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedFiles}, module+"/...")
	if err != nil {
		return nil, err
	}
	var paths []string
	for _, p := range found {
		top, _, _ := strings.Cut(strings.TrimPrefix(p.PkgPath, module+"/"), "/")
		tooling := top == "kernel" || top == "notebooks"
		if !tooling && p.Name != "main" && len(p.GoFiles) > 0 && !isInternal(p.PkgPath) {
			paths = append(paths, p.PkgPath)
		}
	}
	return paths, nil
}

func isInternal(path string) bool { return strings.Contains("/"+path+"/", "/internal/") }
