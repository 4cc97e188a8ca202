# Checks the theorems of Claims.v, prints each with its assumptions, and fails if there are any.
# To use the library of another export, which may be built already: make LIBRARY=/path/to/other/library
LIBRARY = library
CHECKER = $(LIBRARY)/Checker/Reading.vo

# Coq needs a deep stack to read a long number.
COQC = ulimit -s `ulimit -H -s`; coqc -noglob -R $(LIBRARY) Fusecert

check: Certificate.vo
	@$(COQC) Claims.v > Claims.log
	@cat Claims.log
	@test `grep -c '^Closed under the global context' Claims.log` = `grep -c '^Print Assumptions' Claims.v` || \
	  { echo 'A theorem has assumptions.' >&2; exit 1; }

Certificate.vo: Certificate.v $(CHECKER)
	@$(COQC) Certificate.v

$(CHECKER): FORCE
	@$(MAKE) -s --no-print-directory -C $(LIBRARY) Checker/Reading.vo

.PHONY: check FORCE
