package symbols

import (
	"embed"
	"strings"
	"sync"
)

// Each line of these files is a key, a signature and a doc comment, separated by tabs.
//
//go:embed *_gen.txt
var helpFiles embed.FS

var helpIndex = sync.OnceValue(func() map[string]string {
	index := map[string]string{}
	files, _ := helpFiles.ReadDir(".") // embedded files are always readable
	for _, file := range files {
		text, _ := helpFiles.ReadFile(file.Name())
		path := ""
		for line := range strings.Lines(string(text)) {
			key, rest, _ := strings.Cut(strings.TrimRight(line, "\r\n"), "\t")
			if name, isPackage := strings.CutPrefix(key, "package "); isPackage {
				path, key = name, ""
			}
			index[path+" "+key] = rest
		}
	}
	return index
})

var unescape = strings.NewReplacer(`\\`, `\`, `\n`, "\n", `\t`, "\t")

// Help returns the signature of a package member, such as "Size" or "Table.With", and for
// navarch's own packages its doc comment. The empty name stands for the package itself.
func Help(path, name string) (signature, doc string) {
	signature, doc, _ = strings.Cut(helpIndex()[path+" "+name], "\t")
	return unescape.Replace(signature), unescape.Replace(doc)
}
