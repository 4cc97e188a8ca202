(** Suprema of sequences of ordinals, and the functions that keep them. *)
From Fusecert Require Export Canonical.

Lemma supremum_unique f g c d : (forall n, f n = g n) -> supremum f c -> supremum g d -> c = d.
Proof.
  intros E (Nc & Uc & Lc) (Nd & Ud & Ld). destruct (less_total c d) as [L|[L|L]]; [|easy|].
  - destruct (Ld c Nc L) as [n H]. rewrite <- E in H. now apply Uc in H.
  - destruct (Lc d Nd L) as [n H]. rewrite E in H. now apply Ud in H.
Qed.

Lemma supremum_ext f g c : supremum f c -> (forall n, g n = f n) -> supremum g c.
Proof. intros S E. unfold supremum. now setoid_rewrite E. Qed.

Lemma supremum_constant c : normal c -> supremum (fun _ => c) c.
Proof. intros N. split; [easy|]. split; [intros _; apply less_irrefl | now exists 1%positive]. Qed.

Lemma supremum_canonical a : normal a -> is_limit a -> supremum (canonical a) a.
Proof. repeat split; auto using canonical_cofinal. intros n. pose proof (canonical_at_most a n). ord. Qed.

(** A monotone function keeps every supremum if it keeps those of the canonical sequences. *)
Lemma supremum_map (g : ordinal -> ordinal) f c :
  (forall a, normal a -> normal (g a)) ->
  (forall a b, normal a -> normal b -> a <=o b -> g a <=o g b) ->
  (is_limit c -> forall b, normal b -> b <o g c -> exists n, b <o g (canonical c n)) ->
  (forall n, normal (f n)) -> supremum f c -> supremum (fun n => g (f n)) (g c).
Proof.
  intros Normal Monotone Limit Nf (Nc & Upper & Least). split; [auto|]. split.
  { intros n. specialize (Upper n). assert (g (f n) <=o g c) by (apply Monotone; (easy || ord)). ord. }
  intros b Nb B.
  enough (exists n x, normal x /\ x <=o f n /\ b <o g x) as (n & x & Nx & X%Monotone & ?) by (easy || exists n; ord).
  destruct (ordinal_cases c Nc) as [->|[(d & Nd & ->)|L]].
  - exists 1%positive, Zero. auto with ord.
  - destruct (Least d Nd (less_successor d)) as [n H]. exists n, (successor d). auto using successor_at_most.
  - destruct (Limit L b Nb B) as [m H].
    destruct (Least (canonical c m)) as [n G]; [auto with ord | apply canonical_less, L |].
    exists n, (canonical c m). auto using less_at_most with ord.
Qed.

Lemma supremum_sum p f c : normal p -> supremum f c -> supremum (fun n => p +o f n) (p +o c).
Proof.
  intros Np (Nc & Upper & Least). split; [auto with ord|]. split; [intros n; now rewrite sum_less_iff|].
  intros b Nb B. destruct (less_or_at_least b p) as [L|L].
  - exists 1%positive. apply (less_at_most_trans _ _ _ L), at_most_sum_l.
  - destruct (sum_exists p b Nb L) as (r & Nr & ->). setoid_rewrite sum_less_iff. rewrite sum_less_iff in B. auto.
Qed.

Lemma supremum_omega_to f c : supremum f c -> supremum (fun n => omega_to (f n)) (omega_to c).
Proof.
  intros (Nc & Upper & Least). split; [easy|]. split; [intros n; now rewrite omega_to_less|].
  intros [|e k b] Nb B; [now exists 1%positive|]. setoid_rewrite less_omega_to. apply less_omega_to in B.
  now apply Least; [apply Nb|].
Qed.

Lemma supremum_left_sub p f c : normal p -> (forall n, normal (f n) /\ p <=o f n) -> supremum f c ->
  supremum (fun n => left_sub p (f n)) (left_sub p c).
Proof.
  intros Np F (Nc & Upper & Least). assert (P : p <=o c) by (destruct (F 1%positive); specialize (Upper 1%positive); ord).
  split; [auto with ord|]. split.
  - intros n. now rewrite <- (sum_less_iff p), !sum_left_sub by (easy || apply F).
  - intros b Nb. rewrite <- (sum_less_iff p), sum_left_sub by easy. intros [n H]%Least; [|auto with ord].
    exists n. now rewrite <- (sum_less_iff p), sum_left_sub by apply F.
Qed.

(** Ordinals of degree e with ever larger coefficients tend to w^(e+1). *)
Lemma supremum_coefficients e f : normal e ->
  (forall n, exists k b, f n = Term e k b /\ (n <= k)%positive) -> supremum f (omega_to (successor e)).
Proof.
  intros N F. split; [auto with ord|]. split.
  - intros n. destruct (F n) as (k & b & -> & _). pose proof (proj2 (less_omega_to e k b _) (less_successor e)). ord.
  - intros b Nb [n B]%canonical_cofinal; auto with ord; [|apply is_limit_monomial, successor_nonzero].
    exists n. rewrite canonical_power_successor in B by easy. destruct (F n) as (k & t & -> & K).
    now apply (less_at_most_trans _ _ _ B), monomial_at_most.
Qed.
