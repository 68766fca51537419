export const Add = ({ name, add }: { name: string; add: (id: string, text: string) => void }) => (
  <form action={(form) => add(crypto.randomUUID(), String(form.get('text')))}>
    <input name="text" placeholder={name} required />
  </form>
);
