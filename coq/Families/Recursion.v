(** The functions d, chi and fus of a family, defined by recursion on normal forms, and their equations.

    Nothing here says what they mean. It turns out that [fus F g] is the member of rank g, that the gap after it
    is 2^-[d F g], and that [chi] is the paper's (Families/Ranks.v). *)
From Fusecert Require Export Canonical PowersOfTwo.
From Fusecert Require Import Recursor.

Local Coercion Pos.to_nat : positive >-> nat.

(** * One step, from the values at smaller ordinals *)

(** The members of ranks w^a * k + b, for b < w^a, are a half-size copy of those of ranks source + b. *)
Definition source_from (chi : ordinal -> positive) (F : family) (a : ordinal) (k : positive) : ordinal :=
  match F, (k =? 1)%positive with
  | Tame, false => Term a (k - 1) Zero
  | _, _ => if is_successor a then Term (canonical a 1) (k + 1) Zero else omega_to (canonical a (chi a + k - 1))
  end.

(** After a monomial w^s * n, the canonical sequence of b = w^(s+1) is shifted by one. *)
Definition is_hiccup (x b : ordinal) : bool := equalb b (omega_to (successor (degree x))).

Definition chi_after_from (chi : ordinal -> positive) (x b : ordinal) : positive :=
  if is_hiccup x b then chi (x +o b) - 1 else chi (x +o b).

(** chi(w^a * k), from rise = d(w^a * k) - d(a) and from chi(a). *)
Definition chi_table (F : family) (a : ordinal) (k : positive) (rise chi_a : Z) : Z :=
  if is_successor a then if (k =? 1)%positive then rise + 2 else rise - Z.pos k + 1
  else match F, (k =? 1)%positive with
       | Meek, false => rise + chi_a - 1
       | _, _ => rise + chi_a - Z.pos k + 1
       end.

Definition d_chi_step (F : family) (known : ordinal -> nat * positive) (g : ordinal) : nat * positive :=
  let d h := fst (known h) in
  let chi h := snd (known h) in
  match g with
  | Zero => (O, 1%positive)
  | Term a k b =>
    if is_zero a then (Pos.to_nat k, 1%positive) else
    let x := source_from chi F a k in
    let depth := S (d (x +o b)) in
    (depth, if is_zero b then Z.to_pos (chi_table F a k (Z.of_nat depth - Z.of_nat (d a)) (Z.pos (chi a)))
            else chi_after_from chi x b)
  end.

Lemma source_from_below chi F a k b : normal (Term a k b) -> a <> Zero ->
  normal (source_from chi F a k) /\ source_from chi F a k +o b <o Term a k Zero.
Proof.
  intros (Na & _ & L) A.
  assert (Lower : forall n j, normal (Term (canonical a n) j Zero) /\ Term (canonical a n) j Zero +o b <o Term a k Zero).
  { intros n j. split; [auto with ord|]. apply (less_at_most_trans _ (omega_to a)); [|apply omega_to_at_most; ord].
    apply sum_below_power; [now apply less_omega_to, canonical_less | exact L]. }
  unfold source_from. destruct F, (Pos.eqb_spec k 1); try (destruct (is_successor a); apply Lower).
  split; [easy|]. rewrite sum_monomial by exact L. apply less_coefficient. lia.
Qed.

Lemma source_from_precedes chi F a k b : normal (Term a k b) -> a <> Zero ->
  normal (source_from chi F a k +o b) /\ source_from chi F a k +o b <o Term a k b.
Proof.
  intros N A. destruct (source_from_below chi F a k b N A) as [Nx L]. split; [now apply normal_sum, N|].
  apply (less_at_most_trans _ _ _ L), at_most_tail, zero_least.
Qed.

Lemma d_chi_step_local F : local (d_chi_step F).
Proof.
  intros u v [|a k b] N Same; [easy|]. cbn [d_chi_step]. destruct (is_zero_spec a) as [|A]; [easy|].
  assert (At_a : u a = v a) by (apply Same; [apply N | apply exponent_less]).
  assert (Source : source_from (fun h => snd (u h)) F a k = source_from (fun h => snd (v h)) F a k)
    by (unfold source_from; now rewrite At_a).
  unfold chi_after_from. rewrite Source, At_a, Same; [easy | now apply source_from_precedes ..].
Qed.

(** * The functions *)

Definition d_and_chi (F : family) := recursion (O, 1%positive) (d_chi_step F) (d_chi_step_local F).

Definition d (F : family) (g : ordinal) : nat := fst (proj1_sig (d_and_chi F) g).
Definition chi (F : family) (g : ordinal) : positive := snd (proj1_sig (d_and_chi F) g).
Definition source (F : family) : ordinal -> positive -> ordinal := source_from (chi F) F.
Definition chi_after (F : family) : ordinal -> ordinal -> positive := chi_after_from (chi F).

Definition fus_step (F : family) (fus : ordinal -> Q) (g : ordinal) : Q :=
  match g with
  | Zero => -1
  | Term a k b =>
    let start := fus a + 1 + half (d F a) - 2 * half (d F a + k) in
    if is_zero a then start else start + (fus (source F a k +o b) - fus (source F a k)) / 2
  end.

Lemma normal_source F a k : normal a -> a <> Zero -> normal (source F a k).
Proof. intros N A. now apply (source_from_below _ F a k Zero). Qed.
#[export] Hint Resolve normal_source : ord.

Lemma source_below F a k b : normal (Term a k b) -> a <> Zero -> source F a k +o b <o Term a k Zero.
Proof. apply source_from_below. Qed.

Lemma source_precedes F a k b : normal (Term a k b) -> a <> Zero ->
  normal (source F a k +o b) /\ source F a k +o b <o Term a k b.
Proof. apply source_from_precedes. Qed.

Lemma source_less F a k : normal a -> a <> Zero -> source F a k <o Term a k Zero.
Proof. intros N A. rewrite <- (sum_zero_r (source F a k)). now apply source_below. Qed.

Lemma fus_step_local F : local (fus_step F).
Proof.
  intros u v [|a k b] N Same; [easy|]. cbn [fus_step]. assert (Na : normal a) by apply N.
  rewrite (Same a Na (exponent_less a k b)). destruct (is_zero_spec a) as [|A]; [easy|].
  destruct (source_precedes F a k b N A) as [Nx L]. pose proof (at_most_sum_l (source F a k) b).
  rewrite !Same; auto with ord. ord.
Qed.

Definition fus (F : family) : ordinal -> Q := proj1_sig (recursion 0 (fus_step F) (fus_step_local F)).

(** * The source, case by case *)

(** The source lies below fus(a) + 1 unless it is the copy before, as for the tame numbers with k > 1. *)
Definition looks_back (F : family) (k : positive) : Prop := F = Meek \/ k = 1%positive.

Lemma source_tame a k : source Tame a (k + 1) = Term a k Zero.
Proof. unfold source, source_from. destruct (Pos.eqb_spec (k + 1) 1); [|f_equal]; lia. Qed.

Lemma source_successor F a k : looks_back F k -> normal a -> source F (successor a) k = Term a (k + 1) Zero.
Proof.
  intros [-> | ->] N; unfold source, source_from; rewrite is_successor_successor, canonical_successor by exact N;
    [|destruct F]; easy.
Qed.

Lemma source_limit F a k : looks_back F k -> is_limit a -> source F a k = omega_to (canonical a (chi F a + k - 1)).
Proof. intros [-> | ->] [_ L]; unfold source, source_from; rewrite L; [|destruct F]; easy. Qed.

Lemma source_cases F a k : normal a -> a <> Zero ->
  (exists j, F = Tame /\ k = (j + 1)%positive /\ source F a k = Term a j Zero) \/
  (exists e, looks_back F k /\ normal e /\ a = successor e /\ source F a k = Term e (k + 1) Zero) \/
  (looks_back F k /\ is_limit a /\ source F a k = omega_to (canonical a (chi F a + k - 1))).
Proof.
  intros N A. assert (Cases : looks_back F k \/ F = Tame /\ k = (k - 1 + 1)%positive).
  { unfold looks_back. destruct F, (Pos.eq_dec k 1); auto. right. split; [easy | lia]. }
  destruct Cases as [Back|[-> ->]]; [right | left; eauto using source_tame].
  destruct (ordinal_cases a N) as [|[(e & Ne & ->)|L]]; [easy | left | right]; eauto 6 using source_successor, source_limit.
Qed.

(** * Equations *)

Lemma d_chi_unfold F g : normal g -> (d F g, chi F g) = d_chi_step F (fun h => (d F h, chi F h)) g.
Proof. intros N. unfold d, chi. rewrite <- surjective_pairing. exact (proj2_sig (d_and_chi F) g N). Qed.

Lemma d_zero F : d F Zero = O.
Proof. exact (f_equal fst (d_chi_unfold F Zero I)). Qed.

Lemma d_finite F k : d F (finite k) = k.
Proof. exact (f_equal fst (d_chi_unfold F _ (normal_finite k))). Qed.

Lemma d_term F a k b : normal (Term a k b) -> a <> Zero -> d F (Term a k b) = S (d F (source F a k +o b)).
Proof. intros N A. destruct a; [easy|]. exact (f_equal fst (d_chi_unfold F _ N)). Qed.

Lemma d_monomial F a k : normal a -> a <> Zero -> d F (Term a k Zero) = S (d F (source F a k)).
Proof. intros N A. now rewrite d_term, sum_zero_r. Qed.

Lemma d_positive F g : normal g -> g <> Zero -> (1 <= d F g)%nat.
Proof.
  destruct g as [|a k b]; [easy|]. intros N _. destruct (is_zero_spec a) as [->|A]; [|rewrite d_term by easy; lia].
  rewrite (finite_tail k b N), (d_finite F k : d F (Term Zero k Zero) = _). lia.
Qed.

Lemma chi_term F a k b : normal (Term a k b) -> b <> Zero -> chi F (Term a k b) = chi_after F (source F a k) b.
Proof.
  intros N B. destruct a; [now apply finite_tail in N|]. destruct b; [easy|]. exact (f_equal snd (d_chi_unfold F _ N)).
Qed.

Lemma chi_after_unfold F x b : chi_after F x b = if is_hiccup x b then (chi F (x +o b) - 1)%positive else chi F (x +o b).
Proof. reflexivity. Qed.

Definition rise (F : family) (a : ordinal) (k : positive) : Z := Z.of_nat (d F (Term a k Zero)) - Z.of_nat (d F a).

Lemma chi_monomial_unfold F a k : normal a -> a <> Zero ->
  chi F (Term a k Zero) = Z.to_pos (chi_table F a k (rise F a k) (Z.pos (chi F a))).
Proof.
  intros N A. assert (Ng : normal (Term a k Zero)) by easy. unfold rise. rewrite d_term by easy.
  destruct a; [easy|]. exact (f_equal snd (d_chi_unfold F _ Ng)).
Qed.

Lemma fus_unfold F g : normal g -> fus F g = fus_step F (fus F) g.
Proof. exact (proj2_sig (recursion 0 (fus_step F) (fus_step_local F)) g). Qed.

Lemma fus_zero F : fus F Zero = -1.
Proof. now rewrite fus_unfold. Qed.

Lemma fus_monomial F a k : normal a -> fus F (Term a k Zero) == fus F a + 1 + half (d F a) - 2 * half (d F a + k).
Proof. intros N. rewrite fus_unfold by easy. cbn [fus_step]. rewrite sum_zero_r. destruct (is_zero a); linear. Qed.

Lemma fus_finite F k : fus F (finite k) == 1 - 2 * half k.
Proof. unfold finite. rewrite fus_monomial, fus_zero, d_zero by easy. cbn [Nat.add]. linear. Qed.

Lemma fus_power F a : normal a -> fus F (omega_to a) == fus F a + 1.
Proof.
  intros N. unfold omega_to. rewrite fus_monomial, (Nat.add_1_r (d F a) : (_ + 1%positive = _)%nat) by easy. linear.
Qed.

Lemma fus_term F a k b : normal (Term a k b) -> a <> Zero ->
  fus F (Term a k b) == fus F (Term a k Zero) + (fus F (source F a k +o b) - fus F (source F a k)) / 2.
Proof. intros N A. rewrite fus_monomial, fus_unfold by apply N. now destruct a. Qed.

Global Opaque d chi fus source chi_after.

(** * Successors *)

Lemma successor_step F g : normal g ->
  d F (successor g) = S (d F g) /\ fus F (successor g) == fus F g + half (d F g).
Proof.
  intros N. induction N as [[|a k b] N IH] using ordinal_induction.
  - change (successor Zero) with (finite 1). now rewrite d_finite, fus_finite, d_zero, fus_zero.
  - destruct (is_zero_spec a) as [->|A].
    + rewrite (finite_tail k b N). fold (finite k). rewrite successor_finite, !d_finite, !fus_finite.
      replace (Pos.to_nat (k + 1)) with (S k) by lia. split; [easy | linear].
    + pose proof (normal_successor _ N) as N'. rewrite successor_term in * by exact A.
      destruct (source_precedes F a k b N A) as [Nx L]. destruct (IH _ Nx L) as [Depth Value].
      rewrite (fus_term F a k b), fus_term, !d_term, sum_successor, Depth by assumption. split; [easy | linear].
Qed.

Lemma d_successor F g : normal g -> d F (successor g) = S (d F g).
Proof. apply successor_step. Qed.

Lemma fus_successor F g : normal g -> fus F (successor g) == fus F g + half (d F g).
Proof. apply successor_step. Qed.
