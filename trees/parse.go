package trees

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A SyntaxError reports text that is not a representation.
type SyntaxError struct {
	Offset int // in bytes from the start of the text
	Cause  string
}

func (e *SyntaxError) Error() string { return fmt.Sprintf("at byte %d: %s", e.Offset, e.Cause) }

// Parse reads a representation such as 0~(0~0), and shares its equal subtrees. Spaces and redundant
// parentheses are allowed, and the fuse sign is ~, ∼, \sim or ⊕. Fusing is not associative, so 0~0~0 is refused.
//
// The error is a [*SyntaxError] or, only if all the text is well formed, a [*FuseError].
func Parse(text string) (*Tree, error) {
	p := parser{groups: []group{{}}, wantsOperand: true}
	for p.offset < len(text) {
		token, length := firstToken(text[p.offset:])
		if err := p.read(token); err != nil {
			return nil, err
		}
		p.offset += length
	}
	switch {
	case p.wantsOperand:
		return nil, p.fail("the text ends where 0 or ( should be")
	case len(p.groups) > 1:
		return nil, &SyntaxError{p.innermost().offset, "this ( is never closed"}
	}
	p.closeGroup()
	return build(p.postfix)
}

// firstToken returns the first character of text, with every fuse sign read as ~, and its length in bytes.
func firstToken(text string) (token rune, length int) {
	for _, sign := range [...]string{"∼", `\sim`, "⊕"} {
		if strings.HasPrefix(text, sign) {
			return '~', len(sign)
		}
	}
	return utf8.DecodeRuneInString(text)
}

// A parser checks the syntax of a representation, and rewrites it with each ~ after its operands.
type parser struct {
	offset       int
	groups       []group // the whole text, and then each parenthesis that is open
	wantsOperand bool
	postfix      []byte
}

type group struct {
	offset  int
	hasFuse bool
}

func (p *parser) innermost() *group { return &p.groups[len(p.groups)-1] }

func (p *parser) fail(cause string) error { return &SyntaxError{p.offset, cause} }

func (p *parser) read(token rune) error {
	switch {
	case unicode.IsSpace(token):
		return nil
	case p.wantsOperand:
		return p.readOperand(token)
	}
	return p.readOperator(token)
}

func (p *parser) readOperand(token rune) error {
	switch token {
	case '0':
		p.postfix, p.wantsOperand = append(p.postfix, '0'), false
	case '(':
		p.groups = append(p.groups, group{offset: p.offset})
	default:
		return p.fail(fmt.Sprintf("found %q where 0 or ( should be", token))
	}
	return nil
}

func (p *parser) readOperator(token rune) error {
	switch {
	case token == '~' && p.innermost().hasFuse:
		return p.fail("x~y~z is ambiguous: write (x~y)~z or x~(y~z)")
	case token == '~':
		p.innermost().hasFuse, p.wantsOperand = true, true
	case token == ')' && len(p.groups) == 1:
		return p.fail("this ) closes nothing")
	case token == ')':
		p.closeGroup()
	case p.innermost().hasFuse:
		return p.fail(fmt.Sprintf("found %q after a complete fuse", token))
	default:
		return p.fail(fmt.Sprintf("found %q where ~ should be", token))
	}
	return nil
}

func (p *parser) closeGroup() {
	if p.innermost().hasFuse {
		p.postfix = append(p.postfix, '~')
	}
	p.groups = p.groups[:len(p.groups)-1]
}

// build returns the tree of a well-formed postfix expression.
func build(postfix []byte) (*Tree, error) {
	shared := map[[2]*Tree]*Tree{}
	var stack []*Tree
	for _, token := range postfix {
		if token == '0' {
			stack = append(stack, leaf)
			continue
		}
		children := [2]*Tree(stack[len(stack)-2:])
		if shared[children] == nil {
			t, err := Fuse(children[0], children[1])
			if err != nil {
				return nil, err
			}
			shared[children] = t
		}
		stack = append(stack[:len(stack)-2], shared[children])
	}
	return stack[0], nil
}
