(** The rules that bound gaps by the first gap of a cell, and find the longest gap and the last of a length. *)
From Fusecert Require Import HeightClaims LongestGap Rule.
Local Open Scope number_scope.

Definition bound_cell_rule (r g : number) : step fact :=
  p <- witness (fun p => GapBound p g true) ;;
  length <- unit_of (r - p) ;;
  widest <- unit_of r ;;
  require ((length =? r - p) && (length <=? widest)) ;;
  premise (Fusible (r - 1) true) ;;
  premise (Fusible (r - 1 + length) true) ;;
  give (GapBound r g true).

Lemma bound_cell_sound r g : sound (bound_cell_rule r g).
Proof.
  follow. derive (member_succ (A := fusible) (r - 1)). assert (Dyadic : dyadic r) by (apply fusible_dyadic; routine).
  match goal with Unit : dyadic r -> _ |- _ => destruct (is_unit_facts _ _ (Unit Dyadic)) as (_ & ? & ?) end.
  apply (gap_bound_after_cell r length); try routine. now setoid_replace (r - length)%Q with p by lra.
Qed.

(** The length of the cell that starts at z. A natural number has none, as its first gap bounds all later ones. *)
Definition cell_length (z : number) : step (option number) :=
  require ((0 <=? z) && is_dyadic z) ;;
  if is_integer z then give None else length <- unit_of z ;; give (Some length).

Lemma cell_length_yields z : yields (cell_length z)
  (fun length => match length with Some w => pow2 w /\ w <= 1 /\ divides w z | None => divides 1 z end).
Proof. follow; [exists n; lra | apply is_unit_facts; auto]. Qed.

#[local] Hint Resolve cell_length_yields : steps.

Definition bound_first_rule (r g : number) : step fact :=
  z <- witness (fun z => GapBound z g true) ;;
  length <- cell_length z ;;
  require (z <=? r) ;;
  match length with Some w => require (r <? z + w) | None => give tt end ;;
  give (GapBound r g true).

Lemma bound_first_sound r g : sound (bound_first_rule r g).
Proof. follow; [now apply (first_gap_longest z n) | now apply (first_gap_of_unit_longest z)]. Qed.

Definition maxgap_cell_rule (z g : number) : step fact :=
  length <- cell_length z ;;
  premise (GapBound z g true) ;;
  match length with Some w => premise (MaxGapBound (z + w) g true) | None => give tt end ;;
  give (MaxGapBound z g true).

Lemma maxgap_cell_sound z g : sound (maxgap_cell_rule z g).
Proof. follow; [now apply (maxgap_bound_of_cell z n) | now apply maxgap_bound_of_integer]. Qed.

Definition maxgap_from_rule (r g : number) : step fact :=
  z <- witness (fun z => MaxGapBound z g true) ;;
  (if r <? z then first <- number_of (WeakSucc r) ;; require (z <=? first) else give tt) ;;
  give (MaxGapBound r g true).

Lemma maxgap_from_sound r g : sound (maxgap_from_rule r g).
Proof.
  follow; apply (maxgap_bound_from r z); trivial; intros x Fx Lx; [|lra].
  match goal with Least : weaksucc_is r _ |- _ => pose proof (proj2 Least x (conj Fx Lx)) end. lra.
Qed.

Definition maxgap_first_rule (r : number) : step fact :=
  y <- witness (fun y => Fusible y true) ;;
  require (r <=? y) ;;
  g <- number_of (Gap y) ;;
  premise (MaxGapBound r g true) ;;
  give (MaxGap r g).

Lemma maxgap_first_sound r : sound (maxgap_first_rule r).
Proof. follow. now apply (maxgap_attained r y). Qed.

Definition lastgap_last_rule (n : number) : step fact :=
  whole n 1 ;;
  k <- integer_of n ;;
  x <- witness (fun x => Fusible x true) ;;
  let g := two_to (- k) in
  premise (Gap x g) ;;
  premise (MaxGapBound (x + g) (halved g) true) ;;
  give (LastGap n x).

Lemma lastgap_last_sound n : sound (lastgap_last_rule n).
Proof. follow. apply (lastgap_by_bound n (2 ^ (- k))); trivial. now exists k. Qed.

Definition maxgap_rule (r : number) : step fact :=
  n <- peek_number ;;
  x <- number_of (LastGap n) ;;
  require (r <=? x) ;;
  (if n =? 1 then give tt else y <- number_of (LastGap (n - 1)) ;; require (y <? r)) ;;
  k <- integer_of n ;;
  give (MaxGap r (two_to (- k))).

Lemma maxgap_sound r : sound (maxgap_rule r).
Proof. follow; apply (maxgap_by_lastgap r n _ x); eauto; now exists k. Qed.

Definition longest_rules : list rule := [
  rule_nn "bound.cell" bound_cell_sound;
  rule_nn "bound.first" bound_first_sound;
  rule_nn "maxgap.cell" maxgap_cell_sound;
  rule_nn "maxgap.from" maxgap_from_sound;
  rule_n "maxgap.first" maxgap_first_sound;
  rule_n "lastgap.last" lastgap_last_sound;
  rule_n "maxgap" maxgap_sound
].
