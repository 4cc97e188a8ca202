(** A name stands for one diagram. So [sweep], which counts by name, gives what counting by halves would. *)
From Coq Require Import FMapPositive Lia.
From Fusecert Require Export Diagram.
Local Open Scope Z_scope.

(** * The store *)

Definition stored (s : store) (a : diagram) : Prop :=
  match a with Halves name _ _ _ => PositiveMap.find name (named s) = Some a | _ => True end.

Record tidy (s : store) : Prop := {
  names_unused : forall name, (unused s <= name)%positive -> PositiveMap.find name (named s) = None;
  parts_stored : forall a, stored s a -> stored s (lower_part a) /\ stored s (upper_part a);
}.

(** A step from the store s yields a stored diagram, and forgets none. *)
Definition grows (s : store) (result : diagram * store) : Prop :=
  tidy (snd result) /\ stored (snd result) (fst result) /\ forall a, stored s a -> stored (snd result) a.

Lemma grows_after s s' result : (forall a, stored s a -> stored s' a) -> grows s' result -> grows s result.
Proof. intros Kept (? & ? & ?). repeat (split; [assumption|]). auto. Qed.

Lemma join_grows h lower upper s : tidy s -> stored s lower -> (forall u, upper = Some u -> stored s u) ->
  grows s (join h lower upper s).
Proof.
  intros [Unused Parts] Lower Upper. set (result := join h lower upper s).
  assert (New : stored (snd result) (fst result)) by apply PositiveMap.gss.
  assert (Kept : forall a, stored s a -> stored (snd result) a).
  { intros [| |name]; cbn; trivial. intros Found. rewrite PositiveMap.gso; [assumption|].
    intros ->. now rewrite Unused in Found. }
  split; [split|now split].
  - cbn. intros name L. rewrite PositiveMap.gso by lia. apply Unused. lia.
  - intros [| |name solid lo up] Found; [easy..|]. cbn in Found. destruct (Pos.eq_dec name (unused s)) as [->|Old].
    + rewrite PositiveMap.gss in Found. injection Found as <- <- <-. split; [now apply Kept|].
      destruct upper; [now apply Kept, Upper | exact New].
    + rewrite PositiveMap.gso in Found by assumption. split; now apply Kept, (Parts (Halves name solid lo up)).
Qed.

Lemma copies_grows f h : forall a s, tidy s -> stored s a -> grows s (copies f h a s).
Proof.
  induction h as [|h IH]; intros a s Tidy Stored; [easy|]. cbn [copies]. destruct (is_full _ a); [easy|].
  assert (Repeating : grows s (join h a None s)) by now apply join_grows.
  destruct f; [assumption|]. destruct a as [| |name solid lower [upper|]]; try assumption.
  destruct (IH upper s Tidy (proj2 (parts_stored s Tidy _ Stored))) as (? & ? & Kept).
  destruct (copies Meek h upper s) as [rest s']. apply (grows_after _ _ _ Kept), join_grows; auto. now intros u [= <-].
Qed.

Lemma lift_grows f h : forall a before s, tidy s -> stored s a -> stored s before -> grows s (lift f h a before s).
Proof.
  induction h as [|h IH]; intros a before s Tidy Stored Before; [easy|]. cbn [lift]. destruct (_ || _)%bool; [easy|].
  destruct (is_gap a); [now apply copies_grows|]. apply (parts_stored s Tidy) in Stored as [? ?], Before as [_ ?].
  destruct (IH (lower_part a) (upper_part before) s) as (? & ? & Kept); trivial. destruct (lift f h _ _ s) as [lower s'].
  destruct (IH (upper_part a) lower s') as (? & ? & Kept'); auto. destruct (lift f h _ _ s') as [upper s''].
  apply (grows_after _ _ _ Kept), (grows_after _ _ _ Kept'), join_grows; auto. now intros u [= <-].
Qed.

Lemma first_unit_stored : tidy (snd first_unit) /\ stored (snd first_unit) (fst first_unit).
Proof.
  edestruct (join_grows 0 Gap None) as (Tidy & Stored & _); [..|exact (conj Tidy Stored)]; [|easy..].
  split; [intros; apply PositiveMap.gempty|].
  intros [| |name]; [easy..|]. cbn [stored named]. now rewrite PositiveMap.gempty.
Qed.

(** * Counting by halves *)

Lemma points_succ h : points (S h) = 2 * points h.
Proof. reflexivity. Qed.

Lemma points_positive h : 0 < points h.
Proof. reflexivity. Qed.

(** How many of the first b points of a are members at depth h, for 0 < b <= 2^h. *)
Fixpoint members_among (h : nat) (a : diagram) (b : Z) : Z :=
  match h with
  | O => 1
  | S h =>
    if is_gap a then 1 else
    if b <=? points h then members_among h (lower_part a) b
    else members_among h (lower_part a) (points h) + members_among h (upper_part a) (b - points h)
  end.

Lemma members_of_full h : forall b, 0 < b <= points h -> members_among h Full b = b.
Proof.
  induction h as [|h IH]; intros b Hb; [cbn in *; change (points 0) with 1 in Hb; lia|]. rewrite points_succ in Hb.
  cbn [members_among is_gap lower_part upper_part]. destruct (Z.leb_spec b (points h)); rewrite !IH; lia.
Qed.

Lemma members_of_gap h b : members_among h Gap b = 1.
Proof. now destruct h. Qed.

Definition right_at (s : store) (h : nat) (t : table) : Prop :=
  forall a, stored s a -> holes_in t a = points h - members_among h a (points h).

Lemma deeper_right s h t : tidy s -> right_at s h t -> right_at s (S h) (deeper s t).
Proof.
  intros Tidy Right a Stored. pose proof (points_positive h). pose proof (points_succ h) as Twice.
  destruct (parts_stored s Tidy a Stored) as [Lower%Right Upper%Right]. destruct a as [| |name solid lower upper].
  - rewrite members_of_gap in *. cbn [holes_in deeper holes_of_gap lower_part] in *. lia.
  - rewrite members_of_full; cbn [holes_in]; lia.
  - unfold holes_in at 1, deeper, holes_by_name at 1, PositiveMap.map. rewrite PositiveMap.gmapi, Stored.
    cbn [option_map members_among is_gap]. rewrite Lower, Upper.
    destruct (Z.leb_spec (points (S h)) (points h)); [lia|]. replace (points (S h) - points h) with (points h); lia.
Qed.

Theorem sweep_right s h : tidy s -> forall a b, stored s a ->
  right_at s h (fst (sweep s h a b)) /\ snd (sweep s h a b) = members_among h a b.
Proof.
  intros Tidy. induction h as [|h IH]; intros a b Stored.
  - split; [|reflexivity]. intros [| |name] _; trivial.
    cbn [sweep fst holes_in holes_by_name]. now rewrite PositiveMap.gempty.
  - apply (parts_stored s Tidy) in Stored as [Lower Upper]. cbn [sweep members_among].
    destruct (IH _ b Lower) as [? First], (IH _ (b - points h) Upper) as [Right Second].
    destruct (sweep s h (lower_part a) b), (sweep s h (upper_part a) _). cbn [fst snd] in *.
    destruct (is_gap a) eqn:E; [|destruct (b <=? points h)]; split; try now apply deeper_right.
    + destruct a; try discriminate. now rewrite members_of_gap in First.
    + assumption.
    + cbn [orb snd]. rewrite (Right _ Lower). lia.
Qed.
