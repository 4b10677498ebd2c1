package notebook

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// In these, «tex» stands for an inline formula and ««tex»» for a displayed one.
var markdownExamples = map[string]string{
	`$a_1$ and $b_1$, *c*`:                 "<p>«a_1» and «b_1», <em>c</em></p>",
	`$ x $ and m$^2$`:                      "<p>«x» and m«^2»</p>",
	"$$\na\n- b\n=\nc\n$$":                 "<p>««a\n- b\n=\nc»»</p>",
	`\begin{align*}a\\b\end{align*}`:       `<p>««\begin{align*}a\\b\end{align*}»»</p>`,
	"> $$a\n> b$$":                         "<blockquote>\n<p>««a\n b»»</p>\n</blockquote>",
	`$5 to $9, $5-$9`:                      "<p>$5 to $9, $5-$9</p>",
	`5 M$ or 9 M$.`:                        "<p>5 M$ or 9 M$.</p>",
	`\$a\$ and $\$$`:                       `<p>$a$ and «\$»</p>`,
	"$a\n\nb$":                             "<p>$a</p>\n<p>b$</p>",
	"`$a$` $b$":                            "<p><code>$a$</code> «b»</p>",
	"```\n$a$ <b>\n```":                    "<pre class=\"source\"><code>$a$ &lt;b&gt;\n</code></pre>",
	"```go\nnil\n```":                      "<pre class=\"source\"><code><span class=\"keyword\">nil</span>\n</code></pre>",
	"|a|\n|-|\n|$|x|$|":                    "<table>\n<thead>\n<tr>\n<th>a</th>\n</tr>\n</thead>\n<tbody>\n<tr>\n<td>«|x|»</td>\n</tr>\n</tbody>\n</table>",
	`$\oops<b>$`:                           `<p><code class="tex">$\oops&lt;b&gt;$</code></p>`,
	"## A & b\n## A & b":                   "<h2 id=\"A-&amp;-b\">A &amp; b</h2>\n<h2 id=\"A-&amp;-b-2\">A &amp; b</h2>",
	"CO<sub>2</sub> <b onclick=x><!--a-->": "<p>CO<sub>2</sub> &lt;b onclick=x&gt;</p>",
	"<script>\nx\n</script>":               "&lt;script&gt;\nx\n&lt;/script&gt;",
	"<details><summary>$x$</summary>":      "<details><summary>«x»</summary>",
	`[a](javascript:x)`:                    `<p><a href="">a</a></p>`,
	`[a](next.ipynb#b) [c](other.ipynb)`:   `<p><a href="next.html#b">a</a> <a href="other.ipynb">c</a></p>`,
	`![a](attachment:a.png)`:               `<p><img alt="a" src="data:image/png;base64,AAAA"></p>`,
	`![a](my%20ship.gif)`:                  `<p><img alt="a" src="data:image/gif;base64,R0lG"></p>`,
	`![a](https://example.com/a.png)`:      `<p>[a: https://example.com/a.png]</p>`,
	`![a](absent.png)`:                     `<p>[a: absent.png]</p>`,
}

func TestMarkdown(t *testing.T) {
	folder := t.TempDir()
	check(t, os.WriteFile(filepath.Join(folder, "my ship.gif"), []byte("GIF"), 0o644))
	inline := regexp.MustCompile(`(?s)<math.*?x-tex">(.*?)</annotation></semantics></math>`)
	displayed := regexp.MustCompile(`(?s)<span class="formula">(.*?)</span>`)
	attached := storedCell{Attachments: map[string]map[string]json.RawMessage{"a.png": {"image/png": []byte(`"AAAA"`)}}}
	for source, want := range markdownExamples {
		markup, warnings, err := newProse(folder, []string{"next"}).render(&Cell{Source: source, stored: attached})
		check(t, err)
		got := displayed.ReplaceAllString(inline.ReplaceAllString(string(markup), "«$1»"), "«$1»")
		if strings.TrimSpace(got) != want {
			t.Errorf("%q\n got %q\nwant %q", source, got, want)
		}
		if unset := strings.Contains(want, `"tex"`) || strings.Contains(want, "[a: "); unset != (len(warnings) > 0) {
			t.Errorf("%q has the warnings %q", source, warnings)
		}
	}
}

func TestHighlight(t *testing.T) {
	span := regexp.MustCompile(`<span class="(\w+)">(.*?)</span>`)
	for source, want := range map[string]string{
		"%%\nif a < 1.5 { f(\"<b>\") } // c": "special[%%]\nkeyword[if] a &lt; number[1.5] { call[f](string[&#34;&lt;b&gt;&#34;]) } comment[// c]",
		"%env A 1\nvar max float64":          "special[%env A 1]\nkeyword[var] max keyword[float64]",
		"x := \"open\n#":                     "x := string[&#34;open]\n#",
	} {
		if got := span.ReplaceAllString(highlight(source), "$1[$2]"); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}
