(** The premises that the rules about ranks read, and the sources that they make of them. *)
From Fusecert Require Export Ranks MeekRuns SpineCosts.
From Fusecert Require Import Rule.
Local Open Scope number_scope.
Set Default Proof Using "All".

Definition of_nat (n : nat) : Q := inject_Z (Z.of_nat n).

Lemma of_nat_add i j : of_nat (i + j) == of_nat i + of_nat j.
Proof. unfold of_nat. now rewrite Nat2Z.inj_add, inject_Z_plus. Qed.

Lemma of_nat_mul i j : of_nat (i * j) == of_nat i * of_nat j.
Proof. unfold of_nat. now rewrite Nat2Z.inj_mul, inject_Z_mult. Qed.

Lemma of_nat_positive k : of_nat (Pos.to_nat k) = inject_Z (Z.pos k).
Proof. unfold of_nat. now rewrite positive_nat_Z. Qed.

Lemma positive_injective p q : inject_Z (Z.pos p) == inject_Z (Z.pos q) -> p = q.
Proof. rewrite inject_Z_injective. congruence. Qed.

(** * Premises *)

(** By convention d(0) = 0 and fus(0) = -1, with no premise. *)
Definition d_of (F : family) (a : ordinal) : step number := if is_zero a then give 0 else number_of (FamilyD F a).
Definition fus_of (F : family) (a : ordinal) : step number := if is_zero a then give (- (1)) else number_of (FamilyFus F a).
Definition chi_of (F : family) (a : ordinal) : step number := number_of (FamilyChi F a).

Definition chi_after_of (F : family) (x b : ordinal) : step number :=
  c <- chi_of F (x +o b) ;; give (if is_hiccup x b then c - 1 else c).

Definition top_of (a b : ordinal) : step ordinal := if lessb b a then ordinal_of (Top a b) else give a.

(** x / 2^times. *)
Definition halved_by (x times : number) : step number := h <- integer_of times ;; give (shifted x (- h)).

Lemma d_of_yields F a : yields (d_of F a) (fun n => n == of_nat (d F a)).
Proof. follow; [subst; now rewrite d_zero | now apply d_is_iff]. Qed.

Lemma fus_of_yields F a : yields (fus_of F a) (fun z => z == fus F a).
Proof. follow; [subst; now rewrite fus_zero | now apply rank_is_iff]. Qed.

Lemma chi_of_yields F a : yields (chi_of F a) (fun n => n == inject_Z (Z.pos (chi F a))).
Proof. follow. now apply chi_is_iff. Qed.

Lemma top_of_yields a b : yields (top_of a b) (top_is a b).
Proof. follow; [assumption | now apply top_reached]. Qed.

Lemma halved_by_yields (x times : number) :
  yields (halved_by x times) (fun y => forall h, times == of_nat h -> y == x * half h).
Proof.
  follow. intros n E. assert (Same : inject_Z h == of_nat n) by lra. apply -> inject_Z_injective in Same.
  now rewrite Same, half_power.
Qed.

#[export] Hint Resolve d_of_yields fus_of_yields chi_of_yields top_of_yields halved_by_yields : steps.

Lemma chi_after_of_yields F x b :
  yields (chi_after_of F x b) (fun n => normal x -> normal b -> n == inject_Z (Z.pos (chi_after F x b))).
Proof.
  unfold chi_after_of. apply yields_bind, (yields_weaken _ _ _ (chi_of_yields _ _)). intros c E. apply yields_give.
  intros Nx Nb.
  rewrite chi_after_exact by easy. unfold Z.sub. rewrite inject_Z_plus, <- E.
  destruct (is_hiccup x b); autorewrite with value; [reflexivity | symmetry; apply Qplus_0_r].
Qed.
#[export] Hint Resolve chi_after_of_yields : steps.

(** * Sources *)

Definition is_source (F : family) (a : ordinal) (k : positive) (b x : ordinal) (halvings : Q) : Prop :=
  normal x /\ exists h, halvings == of_nat h /\ copies F (Term a k Zero) x h b.

Definition tame_source (a : ordinal) (k : positive) (floor : ordinal) : step (ordinal * number) :=
  if (1 <? k)%positive then give (omega_to a, of_positive k - 1) else
  s <- top_of a floor ;;
  high <- d_of Tame (omega_to a) ;;
  low <- d_of Tame (omega_to s) ;;
  give (omega_to s, high - low).

Definition successor_run (a : ordinal) (k : positive) (floor : ordinal) : step (ordinal * number) :=
  let target := larger (front a) floor in
  let n := first_coefficient (left_sub target a) in
  give (Term target (k + n) Zero, of_positive n).

Definition omega_target (a floor : ordinal) : ordinal :=
  larger (larger (front a) (if is_successor floor then floor +o omega_times 1 else floor)) (omega_times 1).

Definition omega_run (a : ordinal) (k : positive) (target : ordinal) : step (ordinal * number) :=
  let n := of_positive (first_coefficient (left_sub target a)) in
  c <- chi_of Meek (omega_times 2) ;;
  copies <- positive_of (of_positive k + n * c) ;;
  give (Term target copies Zero, n * of_positive k + halved (n * c * (n + 1))).

Definition limit_step (a : ordinal) (k : positive) : step (ordinal * number) :=
  c <- chi_of Meek a ;;
  p <- positive_of (c + of_positive k - 1) ;;
  give (omega_to (canonical a p), 1).

Definition meek_source (a : ordinal) (k : positive) (floor : ordinal) : step (ordinal * number) :=
  if is_zero (last_exponent a) then successor_run a k floor else
  let target := omega_target a floor in
  if equalb (last_exponent a) (finite 1) && lessb a (omega_to (omega_times 1)) && lessb target a
  then omega_run a k target else limit_step a k.

Definition source_of (F : family) (a : ordinal) (k : positive) (b : ordinal) : step (ordinal * number) :=
  match F with Tame => tame_source a k (degree b) | Meek => meek_source a k (degree b) end.

Section Sources.
Variables (a : ordinal) (k : positive) (b : ordinal).
Hypotheses (Na : normal a) (Nb : normal b) (Below : degree b <o a).

Local Notation finds F m := (yields m (fun found : ordinal * number => is_source F a k b (fst found) (snd found))).
Local Ltac find := follow; cbn [fst snd]; autorewrite with value.

Lemma tame_source_yields : finds Tame (tame_source a k (degree b)).
Proof.
  find.
  - split; [easy|]. eexists. split; [|apply copies_first; (easy || ord)]. unfold of_nat.
    replace (Z.of_nat _) with (Z.pos k + - (1))%Z by lia. now rewrite inject_Z_plus.
  - replace k with 1%positive by lia. split; [now apply normal_omega_to, (top_normal a (degree b))|].
    destruct (spine_copies a b s) as (h & Copies & Depth); try easy. exists h. split; [|easy].
    rewrite Depth, of_nat_add in *. lra.
Qed.

Lemma front_less : front a <o a.
Proof.
  destruct (front_spec a Na (less_nonzero _ _ Below)) as (_ & Split & _). rewrite Split at 2. now apply less_sum_l.
Qed.

Lemma successor_run_yields : last_exponent a = Zero -> finds Meek (successor_run a k (degree b)).
Proof.
  intros Last. find. pose proof front_less. destruct (larger_spec (front a) (degree b)) as (Front & Floor & Which).
  assert (Nt : normal (larger (front a) (degree b))) by auto with ord. set (t := larger _ _) in *.
  assert (Split := rest_of_last_term a t Na Nt Front ltac:(destruct Which; ord)). rewrite Last in Split.
  split; [easy|]. eexists. split; [now rewrite <- of_nat_positive|].
  rewrite (Split (multiple_zero t)) at 1. now apply meek_successor_run.
Qed.

Lemma omega_target_facts : last_exponent a = finite 1 -> let t := omega_target a (degree b) in
  normal t /\ front a <=o t /\ degree b <=o t /\ t <> Zero /\ multiple (finite 1) t.
Proof.
  intros Last. unfold omega_target. set (floor := if is_successor _ then _ else _).
  assert (Floor : normal floor /\ degree b <=o floor /\ is_successor floor = false).
  { unfold floor. destruct (is_successor (degree b)) eqn:E; [|auto with ord].
    split; [apply normal_sum; (easy || auto with ord)|]. split; [apply at_most_sum_l | now rewrite is_successor_sum]. }
  destruct Floor as (Nf & Lf & Limit%multiple_of_omega); [|easy]. clearbody floor.
  destruct (front_spec a Na (less_nonzero _ _ Below)) as (Np & _ & Multiple). rewrite Last in Multiple.
  apply (multiple_weaken (finite 1)) in Multiple; [|now left].
  destruct (larger_spec (front a) floor) as (? & ? & Inner).
  destruct (larger_spec (larger (front a) floor) (omega_times 1)) as (? & Omega & Outer). cbv zeta.
  split; [now repeat apply normal_larger|]. split; [ord|]. split; [ord|].
  split; [intros E; rewrite E in Omega; now destruct Omega|].
  destruct Outer as [-> | ->]; [now destruct Inner as [-> | ->] | now apply multiple_of_omega].
Qed.

Lemma omega_run_yields : last_exponent a = finite 1 -> a <o omega_to (omega_times 1) -> omega_target a (degree b) <o a ->
  finds Meek (omega_run a k (omega_target a (degree b))).
Proof.
  intros Last Small Lower. destruct (omega_target_facts Last) as (Nt & Front & Floor & T & Multiple).
  set (t := omega_target _ _) in *. assert (Split := rest_of_last_term a t Na Nt Front Lower). rewrite Last in Split.
  unfold omega_run. revert Split. generalize (first_coefficient (left_sub t a)). intros n Split. find.
  rewrite (meek_chi_omega_times 1 : chi Meek (omega_times 2) = _) in *.
  replace copies with (k + n * 2)%positive.
  2: { apply positive_injective. rewrite Pos2Z.inj_add, Pos2Z.inj_mul, inject_Z_plus, inject_Z_mult. now rewrite <- H. }
  split; [easy|]. eexists. split; [|rewrite (Split Multiple); apply meek_omega_run; (easy || ord)].
  rewrite H, of_nat_add, !of_nat_mul, of_nat_add, !of_nat_positive. change (of_nat 1) with 1%Q. field.
Qed.

Lemma limit_step_yields : last_exponent a <> Zero -> finds Meek (limit_step a k).
Proof.
  intros Last. find. assert (Limit : is_limit a).
  { destruct (drop_last_spec a Na (less_nonzero _ _ Below)) as (_ & -> & _). now apply is_limit_sum, is_limit_monomial. }
  split; [auto with ord|]. exists 1%nat. split; [easy|]. replace p with (chi Meek a + k - 1)%positive.
  - rewrite <- source_limit by auto using meek_looks_back. now apply copies_source.
  - apply positive_injective. replace (Z.pos (_ - 1)) with (Z.pos (chi Meek a) + Z.pos k + - (1))%Z by lia.
    now rewrite !inject_Z_plus, <- H.
Qed.

Lemma source_of_yields F : finds F (source_of F a k b).
Proof.
  destruct F; [apply tame_source_yields|]. unfold source_of, meek_source.
  destruct (is_zero_spec (last_exponent a)); [now apply successor_run_yields|]. cbv zeta.
  destruct (_ && _) eqn:Test; [|now apply limit_step_yields].
  rewrite !andb_true_iff, equalb_true, !lessb_true in Test. now apply omega_run_yields.
Qed.
End Sources.

Lemma source_yields F a k b : normal (Term a k b) -> a <> Zero ->
  yields (source_of F a k b) (fun '(x, halvings) => is_source F a k b x (value_of halvings)).
Proof.
  intros (Na & Nb & L) A. eapply yields_weaken; [apply source_of_yields; try easy | now intros []].
  destruct b; [now apply zero_less | now apply less_omega_to in L].
Qed.
