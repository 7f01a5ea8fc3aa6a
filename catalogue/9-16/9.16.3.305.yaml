format: 1
label: "9.16.3.305"
order: 9
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0,0], [-1,-1,1,1,3,-1,-1,-1,0], [-1,0,1,2,0,1,1,2,-2], [-1,1,1,0,0,-2,2,1,2], [-1,1,1,0,0,2,-2,1,2], [-1,1,1,1,-1,1,1,-3,0], [-1,2,-3,1,1,0,0,0,0], [-1,2,1,-2,0,-1,-1,0,-2], [0,0,0,-2,2,2,2,0,0]]
primitive: true
components: ["9.16.3.305"]
transpose: "9.16.3.324"
cardinality: "4314952315699200"
automorphism_group:
  order: "8"
  id: "8.5"
  structure: "C2 x C2 x C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [-1,-2,-3,-4,-5,-6,-7,-8,-9]}, {rows: [-7,2,3,4,5,6,-1,8,9], columns: [-3,2,-1,4,5,6,7,8,9]}, {rows: [1,2,3,5,4,6,7,8,9], columns: [1,2,3,4,5,7,6,8,9]}]
transpose_witness: {rows: [5,-1,-8,-2,3,4,-6,-7,-9], columns: [-2,-9,-7,6,1,-8,-4,-5,-3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
