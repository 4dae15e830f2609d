package marc

import (
	"fmt"
	"html"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"
)

// mnemonics gives the MARC-8 code for each of MARCMaker's own names.
var mnemonics = sync.OnceValue(func() map[string]byte {
	codes := map[string]byte{}
	for first, names := range map[byte]string{
		0x1B: "esc", '$': "dollar", '\\': "bsol", '{': "lcub", '}': "rcub", 0x8D: "joiner nonjoin",
		0xA1: "Lstrok Ostrok Dstrok THORN AElig OElig softsign,mlprime middot flat reg plusmn Ohorn Uhorn mlrhring",
		0xB0: "mllhring lstrok ostrok dstrok thorn aelig oelig hardsign,mlPrime inodot pound eth",
		0xBC: "ohorn uhorn",
		0xC0: "deg scriptl phono copy sharp iquest iexcl eszett euro",
		0xE0: "hooka grave acute circ tilde macr breve dot uml,diaer caron ring llig rlig rcommaa dblac candra",
		0xF0: "cedil ogon,hookr dotb dbldotb ringb dblunder under commab,hookl rcedil breveb ldbltil rdbltil",
		0xFE: "commaa",
	} {
		for i, synonyms := range strings.Fields(names) {
			for name := range strings.SplitSeq(synonyms, ",") {
				codes[name] = first + byte(i)
			}
		}
	}
	return codes
})

// expandMnemonics gives MARC-8. Braces around anything else stay as they are.
func expandMnemonics(text string) string {
	const longest = 16
	if !strings.Contains(text, "{") {
		return text
	}
	var out strings.Builder
	for {
		before, after, found := strings.Cut(text, "{")
		if out.WriteString(before); !found {
			return out.String()
		}
		name, _, closed := strings.Cut(after[:min(len(after), longest)], "}")
		if code := mnemonic(name); closed && code != "" {
			out.WriteString(code)
			text = after[len(name)+1:]
		} else {
			out.WriteByte('{')
			text = after
		}
	}
}

func mnemonic(name string) string {
	if code, known := mnemonics()[name]; known {
		return string([]byte{code})
	}
	if code, err := strconv.ParseUint(name, 16, 8); err == nil && len(name) == 2 && (code >= utf8.RuneSelf || code == 0x1B) {
		return string([]byte{byte(code)})
	}
	if digits, is := strings.CutPrefix(name, "U+"); is {
		return "&#x" + digits + ";"
	}
	// Whole letters, such as {eacute}, have the names of their SGML entities.
	if whole := html.UnescapeString("&" + name + ";"); utf8.RuneCountInString(whole) == 1 {
		return withReferences(whole)
	}
	return ""
}

// withReferences gives Unicode text as MARC-8, in which any character can be a reference.
func withReferences(text string) string {
	if !strings.ContainsFunc(text, func(c rune) bool { return c >= utf8.RuneSelf }) {
		return text
	}
	var out []byte
	for _, c := range text {
		if c < utf8.RuneSelf {
			out = append(out, byte(c))
		} else {
			out = fmt.Appendf(out, "&#x%04X;", c)
		}
	}
	return string(out)
}
