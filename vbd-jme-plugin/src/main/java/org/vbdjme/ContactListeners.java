package org.vbdjme;

import org.jspecify.annotations.Nullable;

/** The contact listeners of one Control, or of the AppState. */
final class ContactListeners extends Listeners<VbdContactListener> {
    /** Those of the chain that the Control is a link of, which hear all that these do. */
    @Nullable
    ContactListeners above;

    ContactListeners() {
        super(VbdContactListener.class);
    }

    @Override
    boolean isEmpty() {
        return super.isEmpty() && (above == null || above.isEmpty());
    }

    void tell(VbdContact contact) {
        callEach(listener -> listener.onContact(contact));
        if (above != null) {
            above.tell(contact);
        }
    }
}
