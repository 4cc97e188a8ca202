(** The checker with all its rules, and the theorem that what it accepts is true. *)
From Fusecert Require BlockRules DefinitionRules HeightRules HoleRules MemberRules MoveRules RankRules RunRules
  SpineRules.
From Fusecert Require Export Check.

Definition all_rules : list rule := concat [
  BlockRules.block_rules;
  DefinitionRules.definition_rules;
  HeightRules.height_rules;
  HoleRules.hole_rules;
  MemberRules.member_rules;
  MoveRules.move_rules;
  RankRules.rank_rules;
  RunRules.run_rules;
  SpineRules.spine_rules
].

Definition check : list line -> list claim -> verdict := check_with all_rules.

Theorem accepted_claims_hold lines claims : check lines claims = Accepted -> forall c, In c claims -> holds (claim_fact c).
Proof. apply check_with_sound. Qed.
