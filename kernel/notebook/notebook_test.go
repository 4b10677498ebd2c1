package notebook

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// asJupyterSaves has metadata and an attachment that navarch has no use for.
const asJupyterSaves = `{
 "cells": [
  {
   "attachments": {
    "a.png": {
     "image/png": "AAAA"
    }
   },
   "cell_type": "markdown",
   "id": "one",
   "metadata": {
    "slideshow": {
     "big": 12345678901234567890
    }
   },
   "source": [
    "# Lützen <&>\n",
    "text"
   ]
  },
  {
   "cell_type": "code",
   "execution_count": null,
   "id": "two",
   "metadata": {
    "tags": [
     "figure:A1"
    ]
   },
   "outputs": [],
   "source": []
  }
 ],
 "metadata": {
  "authors": []
 },
 "nbformat": 4,
 "nbformat_minor": 5
}
`

func TestReadingAndWritingLosesNothing(t *testing.T) {
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(asJupyterSaves)
	check(t, err)
	for form, content := range map[string]string{
		"as saved": asJupyterSaves, "BOM": "\uFEFF" + asJupyterSaves, "UTF-16": utf16,
		"CRLF":        strings.ReplaceAll(asJupyterSaves, "\n", "\r\n"),
		"old outputs": strings.Replace(asJupyterSaves, `"outputs": []`, `"outputs": [{"data": {"application/json": {"a": 1}}}]`, 1),
	} {
		n, err := Parse("01-a.ipynb", []byte(content))
		check(t, err)
		if written, err := n.JSON(); string(written) != asJupyterSaves || n.ShortID() != "a" {
			t.Errorf("%s: %s is written as %s, %v", form, n.ShortID(), written, err)
		}
	}
}

func TestBadFilesAreRefused(t *testing.T) {
	for content, want := range map[string]string{
		"":                            "line 1: unexpected end",
		"{\n\n,}":                     "line 3",
		"[]":                          "its content cannot be a JSON array",
		"{}":                          "nbformat is 0",
		`{"nbformat": 3}`:             "nbformat is 3",
		"{\"a\": \"\xfc\"}":           "not UTF-8",
		`{"nbformat": 4, "cells": 1}`: "its cells cannot be a JSON number",
		`{"nbformat": 4, "cells": [{"cell_type": "heading"}]}`:                         `cell 1: cell_type is "heading"`,
		`{"nbformat": 4, "cells": [{"cell_type": "code", "metadata": {"tags": "a"}}]}`: "cell 1: tags must be a list",
	} {
		if _, err := Parse("a.ipynb", []byte(content)); err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), "a.ipynb") {
			t.Errorf("%q: got %v, want %q", content, err, want)
		}
	}
}

func FuzzPage(f *testing.F) {
	for source := range markdownExamples {
		f.Add(source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		n := &Notebook{folder: t.TempDir(), Cells: []*Cell{{Type: "markdown", Source: source}, {Type: "code", Source: source}}}
		page, _, err := n.HTML()
		check(t, err)
		if strings.Contains(strings.ToLower(string(page)), "<script") {
			t.Errorf("%q put a script in the page", source)
		}
	})
}
