import '@fontsource-variable/jetbrains-mono/wght.css'
import { type ReactNode, useEffect, useRef } from 'react'
import { Binding } from './binding'

export default function Editor(): ReactNode {
  const element = useRef<HTMLDivElement>(null)
  useEffect(() => {
    const binding = new Binding(element.current as HTMLDivElement)
    return () => binding.dispose()
  }, [])
  return <div ref={element} className="editor" />
}
