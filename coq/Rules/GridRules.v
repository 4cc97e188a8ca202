(** The rules that state the conjecture or carry a meek fact over to F, and the rules on whole grids. *)
From Coq Require Import Qpower.
From Fusecert Require Import HeightClaims Members Instances Census ThreeForms Rule.
Local Open Scope number_scope.

(** * Every fusible number is meek *)

Definition conjecture_all_rule : step fact := give (ConjectureAll true).

Lemma conjecture_all_sound : sound conjecture_all_rule.
Proof. follow. exact conjecture_holds. Qed.

Definition conjecture_grid_rule (D : number) : step fact := whole D 0 ;; give (ConjectureGrid D true).

Lemma conjecture_grid_sound D : sound (conjecture_grid_rule D).
Proof. follow. intros z _. apply conjecture_holds. Qed.

Definition fusible_meek_rule (z : number) : step fact := yes <- truth_of (Member Meek z) ;; give (Fusible z yes).

Lemma fusible_meek_sound z : sound (fusible_meek_rule z).
Proof. follow; now rewrite (conjecture_holds z). Qed.

Definition succ_meek_rule (r : number) : step fact := g <- number_of (FamilyGap Meek r) ;; give (Succ r (r + g)).

Lemma succ_meek_sound r : sound (succ_meek_rule r).
Proof. follow. now apply (next_ext _ _ _ _ conjecture_holds). Qed.

(** * A number that tells F from a family *)

Lemma on_grid_by_exponent D n z e : D == inject_Z n -> inject_Z e <= D -> is_unit z (2 ^ (- e)) -> on_grid D z.
Proof.
  intros E L (_ & _ & Divides)%is_unit_facts. rewrite E, <- Zle_Qle in L.
  destruct (divides_finer (2 ^ (- n)) _ z Divides) as [i Hi];
    [apply pow2_power.. | apply Qpower_le_compat_l; [lia | easy] |].
  exists (2 ^ (- n))%Q, i. split; [now exists n | assumption].
Qed.

Definition outsider (f : family) (D : number) : step number :=
  whole D 0 ;;
  z <- witness (fun z => Fusible z true) ;;
  premise (Member f z false) ;;
  e <- exponent_of z ;;
  require (of_Z e <=? D) ;;
  give z.

Lemma outsider_yields f D : yields (outsider f D) (fun z => fusible z /\ ~ member f z /\ on_grid D z).
Proof. follow. repeat (split; [assumption|]). apply (on_grid_by_exponent D n z e); auto using fusible_dyadic. Qed.

#[local] Hint Resolve outsider_yields : steps.

(** By the theorem no certificate has the premises of this rule. *)
Definition conjecture_false_rule (D : number) : step fact := z <- outsider Meek D ;; give (ConjectureGrid D false).

Lemma conjecture_false_sound D : sound (conjecture_false_rule D).
Proof. follow. intros Same. specialize (Same z). unfold meek in Same. tauto. Qed.

Definition agree_false_rule (D r : number) : step fact :=
  z <- outsider Tame D ;; require (z <? r) ;; give (Agree D r false).

Lemma agree_false_sound D r : sound (agree_false_rule D r).
Proof. follow. intros Same. specialize (Same z). unfold tame in Same. tauto. Qed.

(** * Counts *)

(** How many points of a grid lie in [0, r). *)
Definition grid_points (grid : nat) (r : number) : step Z :=
  if r <=? 0 then give 0%Z else n <- floor_of (shifted (- r) (Z.of_nat grid)) ;; give (- n)%Z.

Lemma grid_points_yields grid r : yields (grid_points grid r) (points_below grid r).
Proof. follow; [now apply no_points_below | now apply points_below_floor]. Qed.

#[local] Hint Resolve grid_points_yields : steps.

Definition count_meek_rule (D r : number) : step fact :=
  grid <- natural_of D ;;
  b <- grid_points grid r ;;
  n <- attempt (count_members Meek grid b) ;;
  give (Count D r (of_Z n)).

Lemma count_meek_sound D r : sound (count_meek_rule D r).
Proof.
  follow. apply (tally_size (F := fusible_family) grid D r b); trivial.
  now apply (count_members_right (F := fusible_family)).
Qed.

Definition agree_count_rule (D r : number) : step fact :=
  grid <- natural_of D ;;
  b <- grid_points grid r ;;
  all <- attempt (count_members Meek grid b) ;;
  found <- attempt (count_members Tame grid b) ;;
  require (found =? all)%Z ;;
  give (Agree D r true).

Lemma agree_count_sound D r : sound (agree_count_rule D r).
Proof.
  follow. subst found. intros z Grid Below. split; [|apply member_fusible].
  apply (tally_agree (F := member_family Tame) (G := fusible_family) grid D r b all); trivial; [apply member_fusible|..].
  - now apply (count_members_right (F := member_family Tame)).
  - now apply (count_members_right (F := fusible_family)).
Qed.

Definition grid_rules : list rule := [
  rule_0 "conjecture.all" conjecture_all_sound;
  rule_n "conjecture.grid" conjecture_grid_sound;
  rule_n "fusible.meek" fusible_meek_sound;
  rule_n "succ.meek" succ_meek_sound;
  rule_n "conjecture.false" conjecture_false_sound;
  rule_nn "agree.false" agree_false_sound;
  rule_nn "count.meek" count_meek_sound;
  rule_nn "agree.count" agree_count_sound
].
