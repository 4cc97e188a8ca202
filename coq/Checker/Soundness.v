(** The checker with all its rules, and the theorem that what it accepts is true. *)
From Fusecert Require DefinitionRules.
From Fusecert Require Export Check.

Definition all_rules : list rule := concat [
  DefinitionRules.definition_rules
].

Definition check : list line -> list claim -> verdict := check_with all_rules.

Theorem accepted_claims_hold lines claims : check lines claims = Accepted -> forall c, In c claims -> holds (claim_fact c).
Proof. apply check_with_sound. Qed.
